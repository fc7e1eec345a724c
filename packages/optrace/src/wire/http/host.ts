// What all HTTP hosts share: their options, and answering a failure with a problem.
import { checkBoundaryOptions, type RequestOptions } from "../../boundary/options.ts";
import { type RequestHost, ServedRequest } from "../../boundary/request.ts";
import { statusOf } from "../../error/layer.ts";
import { toPublic } from "../../error/print/public.ts";
import type { OpError, PublicError } from "../../error/types.ts";
import { misuse } from "../../misuse.ts";
import { isPlain } from "../../report/check.ts";
import { logError } from "../../report/log.ts";
import { isThenable } from "../../result/fast-async.ts";
import { read } from "../../safe-read.ts";
import { type Problem, PROBLEM_JSON, problemHeaders, problemOf } from "./problem.ts";
import type { Header, Refusal } from "./refusal.ts";
import type { RenderableError } from "./renderable.ts";
import type { StreamRequest } from "./stream.ts";

/** What every HTTP host's `boundary` takes. */
export interface HttpOptions<Request> extends RequestOptions<Request> {
  /**
   * Another JSON body in place of the problem, for clients that already read one. It is given the public form only.
   * After a test for the code `INVALID`, `fields.issues` is typed.
   */
  render?: ((error: RenderableError, problem: Problem) => unknown) | undefined;
  /** The `WWW-Authenticate` header of a 401 to which no handler or middleware gave one, such as `Bearer realm="api"`. */
  challenge?: string | undefined;
}

/** Options of `boundary`. */
export interface BoundaryOptions<Request> extends HttpOptions<Request> {
  /** Another JSON body in place of the problem. This type lets you call it yourself, with any public form. */
  render?: ((error: PublicError, problem: Problem) => unknown) | undefined;
}

/** `more` names the host's own options. */
export function checkHttpOptions<Options extends HttpOptions<never>>(
  options: Options,
  more: readonly (keyof Options & string)[] = [],
): void {
  checkBoundaryOptions(options, ["requestId", "sendRecord", "render", "challenge", ...more]);
  const { challenge } = options;
  if (challenge !== undefined && !(typeof challenge === "string" && /^[!-~][ -~]*$/.test(challenge)))
    throw misuse("the boundary's challenge", 'one line of ASCII, such as Bearer realm="api"', challenge);
}

/** What a handler may have set for a body that it never sent. Other headers, such as those of CORS, stay. */
export const STALE_HEADERS: readonly string[] = [
  "content-disposition",
  "content-encoding",
  "content-language",
  "content-length",
  "content-location",
  "content-range",
  "etag",
  "expires",
  "last-modified",
  "location",
  "transfer-encoding",
];

const CHALLENGE = "www-authenticate";

/** The response to a failure. A later header replaces an earlier one of the same name. */
export interface Answer {
  readonly status: number;
  readonly headers: readonly Header[];
  readonly body: string;
}

/** How one request is read and answered on an HTTP framework. */
export interface HttpHost<Out> extends Omit<RequestHost<Out>, "answer" | "refusalOf"> {
  /** Recognises the errors with which the framework turns a request away. */
  recognise?(thrown: unknown, inHandler: boolean): Refusal | undefined;
  /** True if a handler or middleware has set this header of the response. */
  hasHeader(name: string): boolean;
  /** Sends the answer to this error, without the `STALE_HEADERS` that a handler has set. */
  send(answer: Answer, error?: OpError): Out;
}

/** A request whose failure is answered with a problem. */
export function httpRequest<Request extends object, Out>(
  options: HttpOptions<Request>,
  request: Request,
  makeHost: () => HttpHost<Out>,
): ServedRequest<Request, Out> {
  return new ServedRequest(options, request, () => answeringWithProblems(options, makeHost()));
}

function answeringWithProblems<Out>(options: HttpOptions<never>, host: HttpHost<Out>): RequestHost<Out> {
  const { challenge } = options;
  let firstRefusal: Refusal | undefined;
  return Object.assign<typeof host, Pick<RequestHost<Out>, "refusalOf" | "answer">>(host, {
    refusalOf(thrown, inHandler) {
      const refused = host.recognise?.(thrown, inHandler);
      firstRefusal ??= refused;
      return refused?.error;
    },
    answer(error, served) {
      const status = statusOf(error);
      const content = contentOf(error, options, served);
      // In a join, a worse member may have decided the status. The refusal's headers then do not apply.
      const headers = statusOf(firstRefusal?.error) === status ? [...(firstRefusal?.headers ?? [])] : [];
      const hasChallenge = (): boolean =>
        host.hasHeader(CHALLENGE) || headers.some(([name]) => name.toLowerCase() === CHALLENGE);
      if (challenge && status === 401 && !hasChallenge()) headers.push([CHALLENGE, challenge]);
      headers.push(...problemHeaders(error, served.requestId, content.type));
      return host.send({ status, headers, body: content.body }, error);
    },
  });
}

type Served = Pick<ServedRequest<object, unknown>, "requestId" | "logKeys" | "logUnanswered" | "signal">;

/** What a streamed body needs of its request. */
export const streamRequest = (options: HttpOptions<never>, served: Served): StreamRequest => ({
  signal: served.signal,
  failLate: (failure) => contentOf(served.logUnanswered(failure), options, served).body,
});

/** The body that answers an error: what `render` returns, or else the problem. */
function contentOf(
  error: OpError,
  { sendRecord, render, logger }: HttpOptions<never>,
  served: Pick<Served, "requestId" | "logKeys">,
): { type: string; body: string } {
  const body = JSON.stringify(problemOf(error, { requestId: served.requestId, sendRecord }));
  try {
    const rendered = render && renderBody(render, error, body);
    if (rendered) return rendered;
  } catch (later) {
    logError(logger, later, { ...served.logKeys(), message: "render failed" });
  }
  return { type: PROBLEM_JSON, body };
}

/** The body that `render` returns, or undefined if it returns none. Throws if that is not a JSON value. */
function renderBody(
  render: NonNullable<HttpOptions<never>["render"]>,
  error: OpError,
  problemJson: string,
): { type: string; body: string } | undefined {
  // Parsed again, so that `render` may change its copy.
  const { record, ...problem } = JSON.parse(problemJson) as Problem;
  // It is the same value. Its type only tells the compiler more about `INVALID`.
  const given = render(toPublic(error) as RenderableError, problem);
  if (given === undefined) return undefined;
  if (isThenable(given)) given.then(undefined, () => {});
  const isJson = !isThenable(given) && !isResponse(given);
  const body = isJson && JSON.stringify(record && isPlain(given) ? { ...given, record } : given);
  if (!body) throw misuse("what render gives", "a JSON value, not a promise or a Response", given);
  return { type: read(given, "type") === "about:blank" ? PROBLEM_JSON : "application/json", body };
}

/** It goes by the tag, because Hono's Node server replaces the global class. */
export const isResponse = (value: unknown): value is Response =>
  (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag] === "Response";
