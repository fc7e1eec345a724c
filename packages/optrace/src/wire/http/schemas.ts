import { Invalid, Multiple } from "../../error/built-in.ts";
import type { Spec } from "../../error/layer.ts";
import type { Definition } from "../../error/types.ts";
import { KINDS } from "../../kind.ts";
import type { JsonObject } from "../../redact/value.ts";
import { read } from "../../safe-read.ts";
import { exposedFields } from "./field-schemas.ts";
import { listingOf, markdownText } from "./listing.ts";
import { PROBLEM_JSON } from "./problem.ts";
import { PLAIN_ID } from "../../boundary/request-id.ts";
import { titleOf } from "./status.ts";

/** An OpenAPI 3.1 Response Object. */
export interface ProblemResponse {
  description: string;
  headers: Record<"X-Request-ID" | "Retry-After", { description: string; schema: JsonObject }>;
  content: { "application/problem+json": { schema: JsonObject } };
}

const object = (required: JsonObject, optional?: JsonObject): JsonObject => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional },
});
const list = (items: JsonObject): JsonObject => ({ type: "array", items });
const text = (): JsonObject => ({ type: "string" });
const exactly = (value: string): JsonObject => ({ type: "string", const: value });
const anyKind = (): JsonObject => ({ type: "string", enum: Object.keys(KINDS) });
const requestId = (): JsonObject => ({ type: "string", pattern: PLAIN_ID.source });

function problem(
  status: number,
  code: string,
  kind: JsonObject,
  required?: JsonObject,
  optional?: JsonObject,
): JsonObject {
  const standard = {
    type: exactly("about:blank"),
    title: text(),
    status: { type: "integer", const: status },
    detail: text(),
  };
  return {
    title: code,
    ...object({ ...standard, code: exactly(code), kind, requestId: requestId(), ...required }, optional),
  };
}

function schemaOf(spec: Spec): JsonObject {
  const { status, code, kind, expose } = spec;
  if (code === Invalid.code && expose.includes("issues")) {
    const issue = object({ path: list({ anyOf: [text(), { type: "number" }] }), message: text() });
    return problem(status, code, exactly(kind), { fields: object({ issues: list(issue) }) });
  }
  const { properties, required } = exposedFields(code, expose, read(spec, "schema"));
  const fields = { type: "object", required, properties };
  return problem(
    status,
    code,
    exactly(kind),
    required.length ? { fields } : {},
    expose.length ? { fields } : {},
  );
}

function joinSchema(status: number): JsonObject {
  const member = object(
    { code: text(), kind: anyKind(), message: text() },
    { fields: { type: "object" }, errors: list({ type: "object" }) },
  );
  return problem(status, Multiple.code, anyKind(), { errors: list(member) });
}

function responseOf(status: number, specs: readonly Spec[], joins: boolean): ProblemResponse {
  const schemas = specs.map(schemaOf);
  if (joins) schemas.push(joinSchema(status));
  const lines = specs.map(({ code, message }) => `- ${markdownText(`${code}: ${message}`)}`);
  return {
    description: [`${titleOf(status)}\n`, ...lines].join("\n"),
    headers: {
      "X-Request-ID": { description: "The ID under which the failure is logged.", schema: requestId() },
      "Retry-After": {
        description: "The seconds to wait, where known.",
        schema: { type: "integer", minimum: 0 },
      },
    },
    content: { [PROBLEM_JSON]: { schema: schemas.length > 1 ? { oneOf: schemas } : schemas[0]! } },
  };
}

/**
 * OpenAPI 3.1 responses by status, to spread into an operation's `responses`. With `Multiple` among the definitions,
 * each status also allows a join. A definition's schema describes its exposed fields. Throws a TypeError for a duplicate code.
 */
export function problemSchemas(definitions: Iterable<Definition>): Record<string, ProblemResponse> {
  const { specs, joins } = listingOf(definitions);
  const statuses = [...new Set(specs.map(({ status }) => status))];
  return Object.fromEntries(
    statuses.map((status) => [
      status,
      responseOf(
        status,
        specs.filter((spec) => spec.status === status),
        joins,
      ),
    ]),
  );
}
