import { type Budget, fitName, fitText } from "../redact/budget.ts";
import type { Policy } from "../redact/policy.ts";
import { PRECISE } from "../redact/precise.ts";
import { REDACTED } from "../redact/text.ts";
import { type Face, type JsonObject, redact, redactFields } from "../redact/value.ts";
import { isObject, quietly, read } from "../safe-read.ts";
import { isList } from "./causes.ts";
import { factsOf } from "./facts.ts";
import { framesOf } from "./frames.ts";
import { walk } from "./walk.ts";

/** A value that is no OpError, as operators see it. */
export interface ForeignEntry {
  name: string;
  message: string;
  /** Its allow-listed properties, such as `code` and `constraint`. */
  props?: JsonObject;
  /** The engine's stack, innermost first. */
  frames?: string[];
}

export type OperatorFace = Policy & Pick<Face, "error">;

const MAX_CAUSES_IN_FIELD = 8;

function messageOf(error: unknown, message: unknown): string {
  if (isList(error) || typeof error === "function") return "";
  if (!isObject(error)) return String(error);
  return typeof message === "string" ? message : `{${quietly(() => Object.keys(error).join(", ")) ?? ""}}`;
}

function summarize(error: unknown, budget: Budget, face: OperatorFace, parents?: unknown[]): ForeignEntry {
  const name = isList(error) ? "Array" : read(error, "name");
  const entry: ForeignEntry = {
    name: typeof name === "string" ? fitName(name, budget, face.clean) : typeof error,
    message: REDACTED,
  };
  let props: JsonObject | undefined;
  if (typeof read(error, "redact") === "function") props = redactFields(error, budget, face, parents);
  else {
    const { message, ...facts } = factsOf(error);
    for (const [key, value] of Object.entries(facts)) (props ??= {})[key] = redact(value, budget, face);
    entry.message = fitText(
      messageOf(error, message),
      budget,
      (text) => face.cleanMessage?.(text, error) ?? face.clean(text),
    );
  }
  if (props) entry.props = props;
  return entry;
}

/** Describes any thrown value by its scrubbed text and allow-listed properties. Never throws or writes to it. */
export function describeForeign(error: unknown, budget: Budget, face: OperatorFace): ForeignEntry {
  const entry = summarize(error, budget, face);
  // An OpError's stack describes its fields, and one of them may have led here.
  const frames = entry.name !== "OpError" && framesOf(error, budget, face.clean);
  if (frames) entry.frames = frames;
  return entry;
}

/** The face that also knows what these fields hold and what these errors mark as input. */
export function faceFor(
  face: OperatorFace,
  fields: readonly unknown[],
  errors: readonly unknown[],
): OperatorFace {
  const known = face.knowing?.(fields, errors);
  return known ? Object.assign({}, face, known) : face;
}

function describeInField(error: object, budget: Budget, outer: Face, parents?: unknown[]): JsonObject {
  // The reason is often only in a cause or a member: Drizzle's SQLSTATE, the addresses of an AggregateError.
  const errors = walk(error)
    .slice(0, 1 + Math.min(MAX_CAUSES_IN_FIELD, budget.items))
    .map(({ value }) => value);
  // Only an operator's face has this function.
  const face = faceFor(outer as OperatorFace, [], errors);
  const [own, ...causes] = errors.map((value, index): JsonObject => {
    const { props, ...entry } = index
      ? summarize(value, budget, face, parents)
      : describeForeign(value, budget, face);
    budget.values--;
    return { ...entry, ...props };
  });
  return causes.length ? { ...own, causes } : own!;
}

// A bundler keeps a spread at the top level, and with it all of the precise rules.
const operatorFace = (): OperatorFace => ({ ...PRECISE, error: describeInField });

/** How operators see field values. */
export const OPERATOR: OperatorFace = /* @__PURE__ */ operatorFace();
