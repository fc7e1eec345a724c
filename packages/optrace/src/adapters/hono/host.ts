import type { Context } from "hono";
import type { HTTPException } from "hono/http-exception";
import { matchedRoutes } from "hono/route";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { REQUEST_ID_HEADER } from "../../boundary/request.ts";
import { Unexpected } from "../../error/define/built-in.ts";
import { isOpError } from "../../error/layer.ts";
import { hasMethod, quietly, read } from "../../safe-read.ts";
import { type HttpHost, STALE_HEADERS } from "../../wire/http/host.ts";
import { fromMiddleware, type ThrownIn } from "../../wire/http/middleware.ts";
import { isClosed, reportsHangUp } from "../../wire/http/node-host.ts";
import { brokenJson, refusal } from "../../wire/http/refusal.ts";
import { endHelper, isStreaming, outgoingOf } from "./stream-helpers.ts";

export type Out = Response | Promise<Response>;

/** It goes by shape, as Hono itself does. */
const isException = (thrown: unknown): thrown is HTTPException => hasMethod(thrown, "getResponse");

/** `c.req.json()` throws a bare SyntaxError. It is the client's if the body, which Hono keeps, gives the same one again. */
async function cameFromBody(error: SyntaxError, { req }: Context): Promise<boolean> {
  if (!Object.keys(req.bodyCache).length) return false;
  return req.json().then(
    () => false,
    (again) => read(again, "message") === error.message,
  );
}

/** The SyntaxError that was thrown, also if an op has caught it. */
function syntaxErrorIn(failure: unknown): SyntaxError | undefined {
  const thrown = isOpError(failure) && failure.code === Unexpected.code ? failure.cause : failure;
  return quietly(() => (thrown instanceof SyntaxError ? thrown : undefined));
}

/** Hono keeps the index of the last function that it started. Middleware is what takes `next` and has a route after it. */
function thrownIn(c: Context): ThrownIn {
  const [reached, ...ahead] = matchedRoutes(c).slice(c.req.routeIndex);
  // `app.route` wraps the functions of an app that has its own `onError`.
  let handler: unknown = reached?.handler;
  while (read(handler, "__COMPOSED_HANDLER")) handler = read(handler, "__COMPOSED_HANDLER");
  return ahead.length && Number(read(handler, "length")) >= 2 ? "middleware" : "handler";
}

/** True for the Request that Hono's Node server made. One that middleware has put in its place may have another signal. */
const wraps = (request: Request, incoming: unknown): boolean =>
  Object.getOwnPropertySymbols(request).some((key) => read(request, key) === incoming);

/** `direct` is what the app itself gave to `onError`, as it does in the error callback of a stream helper. */
export function honoHost(c: Context, direct?: unknown): HttpHost<Out> {
  const incoming = read(c.env, "incoming");
  const outgoing = outgoingOf(c);
  let bodyError: SyntaxError | undefined;
  return {
    incomingId: () => c.req.header(REQUEST_ID_HEADER),
    hasHeader: (name) => c.res.headers.has(name),
    signal: () => c.req.raw.signal,
    isConnected: () =>
      !!outgoing && !isClosed(outgoing) && !read(incoming, "errored") && wraps(c.req.raw, incoming),
    isHangUp(cause) {
      return (
        cause === read(incoming, "errored") || (outgoing !== undefined && reportsHangUp(outgoing, cause))
      );
    },
    // If middleware failed, this is the route that the request was on its way to. Middleware is what takes `next`.
    endpoint() {
      const ahead = matchedRoutes(c).slice(c.req.routeIndex);
      const route = ahead.find(({ method, handler }) => method !== "ALL" || handler.length < 2);
      return { method: c.req.method, route: route?.path };
    },
    // Such as a redirect to a login page.
    ownThrowIn: (value) => (isException(value) && value.status < 400 ? value : undefined),
    // After `onError` there is no further handler, so an exception is answered as Hono's default handler would.
    rethrow(thrown, inHandler) {
      if (!isException(thrown) || (inHandler && thrown.status >= 400)) throw thrown;
      const response = thrown.getResponse();
      return c.newResponse(response.body, response);
    },
    beforeFailure(failure, proceed) {
      const error = syntaxErrorIn(failure);
      if (!error) return proceed();
      return cameFromBody(error, c).then((did) => {
        if (did) bodyError = error;
        return proceed();
      });
    },
    recognise(thrown, inHandler) {
      if (bodyError && thrown === bodyError) return brokenJson();
      if (!isException(thrown))
        return fromMiddleware(thrown, { thrownIn: () => (inHandler ? "boundary's handler" : thrownIn(c)) });
      if (thrown.status === 400 && thrown.message.startsWith("Malformed JSON")) return brokenJson();
      const headers = [...(thrown.res?.headers ?? [])].filter(([name]) => !STALE_HEADERS.includes(name));
      return refusal(thrown.status, thrown, headers);
    },
    send({ status, headers, body }, error) {
      if (direct !== undefined) {
        endHelper(direct, body, c);
        if (isStreaming(c)) return new Response(body, { status, headers: Object.fromEntries(headers) });
      }
      // Middleware reads it, as after a throw.
      c.error ??= error;
      // They are set on `c`, or Hono would overwrite them with the headers of an earlier response.
      for (const [name, value] of headers) c.header(name, value, { append: name === "set-cookie" });
      // Hono's Node server drops a connection whose body it cannot drain, even if the next request is already using it.
      if (status === 413 && read(incoming, "httpVersionMajor") === 1) c.header("connection", "close");
      // An error's status is from 400 to 599.
      const respond = (): Response => c.body(body, status as ContentfulStatusCode);
      const response = respond();
      const stale = [...response.headers.keys()].filter((name) => STALE_HEADERS.includes(name));
      for (const name of stale) c.header(name, undefined);
      return stale.length ? respond() : response;
    },
  };
}
