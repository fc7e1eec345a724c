import type { Context, Env, MiddlewareHandler, TypedResponse } from "hono";
import type { ClientErrorStatusCode, ServerErrorStatusCode } from "hono/utils/http-status";
import type { JSONParsed } from "hono/utils/types";
import { checkRoute, type Known, type RequestContext, type Translating } from "../../boundary/options.ts";
import type { ServedRequest } from "../../boundary/request.ts";
import { checkBody } from "../../boundary/success.ts";
import type { Invalid } from "../../error/define/built-in.ts";
import type { OpError } from "../../error/types.ts";
import type { PublicOf } from "../../report/public-types.ts";
import type { Advised, Checked } from "../../result/body-types.ts";
import type { FailureOf, OkOf } from "../../result/types.ts";
import {
  type BoundaryOptions,
  checkHttpOptions,
  type HttpOptions,
  httpRequest,
  isResponse,
  streamRequest,
} from "../../wire/http/host.ts";
import type { Problem } from "../../wire/http/problem.ts";
import { noRoute } from "../../wire/http/refusal.ts";
import type { RenderableError } from "../../wire/http/renderable.ts";
import { isStream } from "../../wire/http/stream.ts";
import { honoHost, type Out } from "./host.ts";
import { isStreaming, unmask, watchHelpers } from "./stream-helpers.ts";
import { sendResponse, sendStream } from "./streams.ts";

export type { BoundaryOptions, RenderableError };

/** What a handler is given beside Hono's context. */
export type HandlerContext = RequestContext;

/** What `boundary` returns. `T` is what its `translate` can return, and `Body` what its `render` does. */
export interface Boundary<E extends Env = Env, T extends OpError = OpError, Body = undefined> {
  /**
   * A Hono handler from one that returns a Result. An Err or a throw is logged and answered as a problem.
   * `respond` makes the value's response; without it that is JSON, 204 for no value, a streamed body for a
   * stream, or the value if it is a Response.
   */
  readonly handle: <R extends Checked<R>, C = Context<E>, Sent extends Out = JsonOf<OkOf<R>>>(
    this: Advised<R>,
    handler: (c: Known<C, Context<E>>, context: HandlerContext) => R,
    respond?: (value: OkOf<R>, c: Known<C, Context<E>>) => Sent,
  ) => (c: C) => Answered<Sent, Failed<R, T, Body>>;
  /** As `handle`, for a Result inside a plain handler, whose `c` has the types that Hono infers from the route. */
  readonly answer: <R extends Checked<R>, C extends Context, Sent extends Out = JsonOf<OkOf<R>>>(
    this: Advised<R>,
    c: C,
    result: R,
    respond?: (value: OkOf<R>, c: C) => Sent,
  ) => Answered<Sent, Failed<R, T, Body>>;
  /** For `app.notFound`. */
  readonly notFound: (c: Context) => Response | Promise<Response>;
  /** For `app.onError`: answers what middleware and plain handlers throw. Call it in a stream helper's error callback too. */
  readonly onError: (thrown: unknown, c: Context) => Response | Promise<Response>;
  /**
   * For `app.use`, first. Hono 4 gives `onError` only Errors; this catches a string or `null` thrown outside `handle`.
   * On a runtime other than Node, it also lets `onError` cut off the body of Hono's `stream` helper.
   */
  readonly catchAll: MiddlewareHandler;
}

/** A route's answer to a failure, as Hono's RPC client reads it from the handler's type. */
export interface Failed<R, T, Body>
  extends
    Response,
    TypedResponse<BodyOf<FailureOf<R> | T, Body>, ClientErrorStatusCode | ServerErrorStatusCode, "json"> {}

type BodyOf<E, Body> = Body extends undefined
  ? ProblemOf<PublicOf<E | Invalid | OpError<`HTTP_${number}`>>>
  : JSONParsed<Body>;
type ProblemOf<Form> = Form extends unknown ? Problem & Omit<Form, "message"> : never;
type Answered<Sent, Failure> = Awaited<Sent> extends infer S ? S | Failure | Promise<S | Failure> : never;
type JsonOf<T> = T extends Response
  ? T
  : T extends ReadableStream | AsyncIterator<unknown> | { pipe: unknown; readable: boolean }
    ? Response
    : Response &
        (T extends void ? TypedResponse<null, 204, "body"> : TypedResponse<JSONParsed<T>, 200, "json">);

type Handler = (c: Context, context: HandlerContext) => unknown;
type Served = ServedRequest<Context, Out>;
type Respond = (value: unknown, c: Context) => Out;

/** As below, with `render`: the RPC client sees the body that it returns. */
export function boundary<E extends Env = Env, T extends OpError = OpError, Body = unknown>(
  options: HttpOptions<Context> &
    Translating<T> & { render: (error: RenderableError, problem: Problem) => Body },
): Boundary<E, T, Body>;
/** As below, without `translate`: the RPC client sees the codes of each route's own Result. */
export function boundary<E extends Env = Env>(
  options: HttpOptions<Context> & { translate?: undefined },
): Boundary<E, never>;
/**
 * Where a Hono app's failures end: each is logged once and answered with a safe RFC 9457 body. `E` is the app's `Env`.
 *
 * @example
 * import { Hono } from "hono";
 *
 * const { answer, catchAll, notFound, onError } = boundary({ logger: console });
 * const app = new Hono().use(catchAll).notFound(notFound).onError(onError);
 * app.get("/health", (c) => answer(c, ok({ up: true })));
 */
export function boundary<E extends Env = Env, T extends OpError = OpError>(
  options: HttpOptions<Context> & Translating<T>,
): Boundary<E, T>;
export function boundary(options: HttpOptions<Context>): Boundary<Env, never, never> {
  checkHttpOptions(options);
  const served = (c: Context, direct?: unknown): Served => httpRequest(options, c, () => honoHost(c, direct));
  const guarded = (response: Response, c: Context, request: Served): Response =>
    isResponse(response) ? sendResponse(response, c, () => streamRequest(options, request)) : response;
  function sendValue(value: unknown, c: Context, request: Served): Out {
    if (value === undefined) return c.body(null, 204);
    const refused = checkBody(value);
    if (refused) return refused;
    if (isResponse(value)) return guarded(value, c, request);
    return isStream(value) ? sendStream(value, c, streamRequest(options, request)) : c.json(value);
  }
  function serve(c: Context, handler: Handler, respond: Respond | undefined): Out | Promise<Out> {
    if (!respond) return served(c).serve(handler, sendValue);
    return served(c).serve(handler, (value, _c, request) => {
      const out = respond(value, c);
      return out instanceof Promise
        ? out.then((later) => guarded(later, c, request))
        : guarded(out, c, request);
    });
  }
  return {
    // The casts are sound: the route decides the context's type, and `respond` gets the handler's own value.
    handle: (handler, respond) => {
      checkRoute(handler, respond);
      return (c) => serve(c as Context, handler as Handler, respond as never) as never;
    },
    answer: (c, result, respond) => serve(c, () => result, respond as never) as never,
    notFound: (c) => served(c).fail(noRoute()),
    onError(thrown, c) {
      unmask(thrown);
      // Where there is middleware, Hono sets `c.error` before it calls this. A stream helper's callback does not.
      if (c.error === thrown) return served(c).fail(thrown);
      if (!isStreaming(c)) return served(c, thrown).fail(thrown);
      // It is too late for a redirect, and the helper may not wait for a promise.
      const host = { ...honoHost(c, thrown), ownThrowIn: undefined, beforeFailure: undefined };
      return httpRequest({ ...options, passThrough: undefined }, c, () => host).fail(thrown);
    },
    catchAll(c, next) {
      watchHelpers(c);
      return next().catch(async (thrown) => void (c.res = await served(c).fail(thrown)));
    },
  };
}
