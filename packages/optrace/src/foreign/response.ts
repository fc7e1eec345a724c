// Reads the response that an HTTP, GraphQL or gRPC client keeps in its error.
import { isError, isObject, quietly, read, readWith, type Unknowns } from "../safe-read.ts";
import { type GetHeader, requestedWait } from "./retry-after.ts";

/** Reads Headers, a Map, gRPC's Metadata, or a plain object with names in any case. */
function headerIn(headers: object, name: string): unknown {
  const get = read(headers, "get");
  if (typeof get === "function") return get.call(headers, name);
  return read(headers, Object.keys(headers).find((key) => key.toLowerCase() === name) ?? name);
}

/** Reads a header from the first of these that has it. */
const headersIn =
  (all: readonly object[]): GetHeader =>
  (name) => {
    for (const headers of all) {
      const value = quietly(() => [headerIn(headers, name)].flat()[0]);
      if (typeof value === "string" || typeof value === "number") return `${value}`.trim();
    }
    return undefined;
  };

const MAX_BODY = 65_536;

/** The body, if it is a problem of RFC 9457. */
function problemOf(holders: readonly object[], header: GetHeader): unknown {
  const isDeclared = header("content-type")?.includes("problem+json");
  return holders
    .flatMap((holder) => [holder, read(holder, "data"), read(holder, "body"), read(holder, "error")])
    .map((body) =>
      isDeclared && typeof body === "string" && body.length <= MAX_BODY
        ? quietly((): unknown => JSON.parse(body))
        : body,
    )
    .find(
      (body) =>
        typeof read(body, "title") === "string" &&
        (isDeclared || typeof read(body, "type") === "string" || typeof read(body, "status") === "number"),
    );
}

/** The `error` member of the body or of a stream's event, in which most APIs name the failure. */
function reportedIn({ error, data, body, response }: Unknowns): unknown {
  const reported = read(error ?? data ?? body ?? read(response, "data"), "error") ?? error;
  // An Error there is a cause, which is read by itself.
  return isError(reported) ? undefined : reported;
}

/** Only a name is taken from a body. Any other text there may be a user's. */
const nameOnly = (value: unknown): string | undefined =>
  typeof value === "string" && /^[a-z_]{1,60}$/i.test(value) ? value : undefined;

/** What a response says of itself, under the usual names. */
const readHead = (
  held: Unknowns,
): { status?: number | undefined; id?: string | undefined; headers: unknown } => ({
  status: [held.statusCode, held.status, held.httpStatusCode, held.httpStatus, held.status_code].find(
    (status) => typeof status === "number",
  ),
  id: [held.requestId, held.requestID, held.request_id].find((id) => typeof id === "string"),
  headers: held.headers,
});

interface ResponseProperties {
  readonly status: number | undefined;
  readonly requestId: string | undefined;
  readonly retryAfterMs: number | undefined;
  readonly code: unknown;
  readonly type: unknown;
  readonly title: unknown;
}

/** The response's status, request ID and requested wait, the code and type of its error, and the title of its problem. */
export function responsePropertiesOf(error: Unknowns): ResponseProperties {
  // The response is in the error itself, or where Boom, most clients, the AWS SDK and Elasticsearch keep it.
  const holders = [error, error.output, error.response, error.$response, error.$metadata, error.meta];
  let status: number | undefined;
  let id: string | undefined;
  const headers: object[] = [];
  for (const holder of holders) {
    if (!isObject(holder)) continue;
    const head = readWith(holder, readHead);
    status ??= head.status;
    id ??= head.id;
    if (isObject(head.headers)) headers.push(head.headers);
  }
  for (const more of [error.responseHeaders, error.metadata]) if (isObject(more)) headers.push(more);
  const header = headersIn(headers);
  const problem = status && status >= 400 ? problemOf(holders.filter(isObject), header) : undefined;
  const graphql = read(read(error.response, "errors"), 0);
  const reported = reportedIn(error);
  return {
    status,
    requestId:
      id ??
      (status === undefined
        ? undefined
        : (header("x-request-id") ?? header("request-id") ?? header("x-github-request-id"))),
    retryAfterMs: headers.length ? requestedWait(header, status) : undefined,
    code:
      read(graphql ? read(graphql, "extensions") : error.extensions, "code") ??
      nameOnly(read(reported, "code")),
    type: read(problem, "type") ?? nameOnly(read(reported, "type")) ?? error.type ?? nameOnly(reported),
    title: read(problem, "title"),
  };
}
