// Nest's HttpException, as guards, pipes, the router and controllers throw it.
import { Invalid, type Issue } from "../../error/built-in.ts";
import { OpError } from "../../error/op-error.ts";
import { specOf } from "../../error/spec.ts";
import { statusOf } from "../../error/status.ts";
import { isPlain } from "../../report/shape.ts";
import { read } from "../../safe-read.ts";
import { brokenJson, type Refusal, refusal } from "../../wire/http/refusal.ts";

export interface HttpException extends Error {
  getStatus(): number;
  getResponse(): unknown;
}

/** By shape, so that nothing of Nest is imported. */
export const isException = (thrown: unknown): thrown is HttpException =>
  typeof read(thrown, "getStatus") === "function" && typeof read(thrown, "getResponse") === "function";

/** Nest's words for an unknown route and for a parameter that cannot be decoded. */
const QUOTES_URL = /^(Cannot [A-Z-]+ \/|Failed to decode param|'.*' is not a valid url component)/s;
/** The words of `JSON.parse` and of Fastify, where Nest has kept no more than those. */
const BROKEN_JSON =
  /is not valid JSON|in JSON at position|after JSON at position|end of JSON input|^Body cannot be empty/;

/** A validating pipe gives a list of messages, or with `errorFormat: "grouped"` a list for each path. */
function issuesIn(body: unknown): Issue[] | undefined {
  const messages = read(body, "message");
  const groups = Array.isArray(messages) ? { "": messages } : isPlain(messages) ? messages : {};
  const issues = Object.entries(groups).flatMap(([path, list]) =>
    [list].flat().map((message: unknown) => ({ path: path ? path.split(".") : [], message })),
  );
  // Each message is text.
  return issues.length && issues.every(({ message }) => typeof message === "string")
    ? (issues as Issue[])
    : undefined;
}

/** Our error for an HttpException. `platform` recognises the errors of Express or Fastify, which Nest may have wrapped. */
export function fromNest(
  thrown: unknown,
  platform: (thrown: unknown) => Refusal | undefined,
): Refusal | undefined {
  if (!isException(thrown)) return platform(thrown);
  const status = thrown.getStatus();
  const wrapped = platform(thrown.cause);
  if (wrapped && statusOf(wrapped.error) === status) return wrapped;
  const issues = (status === 400 || status === 422) && issuesIn(thrown.getResponse());
  if (issues)
    return { error: new OpError({ spec: { ...specOf(Invalid.code, Invalid), status }, fields: { issues } }) };
  if (status === 400 && BROKEN_JSON.test(thrown.message)) return brokenJson();
  return refusal(status, QUOTES_URL.test(thrown.message) ? undefined : thrown);
}

/** The body that Nest's own filter would send. */
export function bodyOf(exception: HttpException): unknown {
  const body = exception.getResponse();
  return typeof body === "object" ? body : { statusCode: exception.getStatus(), message: body };
}
