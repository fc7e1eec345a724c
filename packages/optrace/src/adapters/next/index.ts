import { Err, type Result } from "neverthrow";
import { conclude } from "../../boundary/conclude.ts";
import { checkRoute, type Known, type RequestContext, type Translating } from "../../boundary/options.ts";
import { checkBody, logInnerErrs, refuseErr } from "../../boundary/success.ts";
import { toOpError } from "../../error/define/wrap.ts";
import type { OpError } from "../../error/types.ts";
import { checkFunction } from "../../misuse.ts";
import type { LogContext } from "../../report/log.ts";
import type { PublicOf } from "../../report/public-types.ts";
import { type SerializedResult, serializeResult } from "../../report/serialize.ts";
import { isResultAsync } from "../../result/fast-async.ts";
import { settle, type Settled } from "../../result/settle.ts";
import type { Advised, Checked } from "../../result/body-types.ts";
import type { FailureOf, OkOf } from "../../result/types.ts";
import { isResult } from "../../safe-read.ts";
import {
  type BoundaryOptions,
  checkHttpOptions,
  type HttpOptions,
  httpRequest,
  isResponse,
  streamRequest,
} from "../../wire/http/host.ts";
import {
  guardResponse,
  isStream,
  StreamBody,
  type StreamRequest,
  toWebStream,
} from "../../wire/http/stream.ts";
import { nextHost, nextThrowIn, type Out, watchJson } from "./host.ts";

export type { BoundaryOptions };

/** What a route handler is given after Next's own two arguments. */
export type HandlerContext = RequestContext;

/** The type of `action`. It has a name so that a module can export `action` and still have declarations. */
export type Action<T> = <Args extends unknown[], R extends Checked<R>>(
  this: Advised<R>,
  fn: (...args: Args) => R,
) => (...args: Args) => Promise<SerializedResult<OkOf<R>, string, PublicOf<FailureOf<R> | T>>>;

/** The type of `route`, named for the same reason. */
export type Route = <R extends Checked<R>, Req extends Request = Request, Segment = RouteContext>(
  this: Advised<R>,
  handler: (request: Known<Req, Request>, route: Known<Segment, RouteContext>, context: HandlerContext) => R,
  respond?: (value: OkOf<R>, request: Known<Req, Request>) => Out,
) => (request: Known<Req, Request>, route: Known<Segment, RouteContext>) => Promise<Response>;

/** The type of `load`, named for the same reason. */
export type Load<T> = <R extends Checked<R>>(
  this: Advised<R>,
  outcome: R | (() => R),
  context?: LogContext,
) => Promise<Result<OkOf<R>, FailureOf<R> | T>>;

/** What `boundary` returns. `T` is what its `translate` can return. */
export interface Boundary<T extends OpError = OpError> {
  /** A server action from a function that returns a Result. A failure is logged, and the client gets its public form. */
  readonly action: Action<T>;
  /**
   * A route handler from one that returns a Result. An Err or a throw is logged and answered as a problem.
   * `respond` makes the value's response; without it that is JSON, 204 for no value, a streamed body for a
   * stream, or the value if it is a Response.
   */
  readonly route: Route;
  /** The Result of an outcome, for a server component. A failure is logged, with the context's keys. */
  readonly load: Load<T>;
}

/** Next's second argument, for a handler that does not give its own type. */
type RouteContext = { params: Promise<Record<string, string | string[] | undefined>> };

type Handler = (request: Request, route: unknown, context: HandlerContext) => unknown;
type Respond = (value: unknown, request: Request) => Out;

async function sendValue(
  value: unknown,
  { method }: Request,
  request: () => StreamRequest,
): Promise<Response> {
  await checkBody(value);
  if (value === undefined) return new Response(null, { status: 204 });
  if (isResponse(value)) return guarded(value, request);
  if (!isStream(value)) return Response.json(value);
  const body = await new StreamBody(value, request(), () => undefined).open(method);
  return new Response(toWebStream(body), { headers: Object.fromEntries(body.headers) });
}

const guarded = (response: Response, request: () => StreamRequest): Response =>
  isResponse(response) && response.body ? guardResponse(response, response.body, request()) : response;

/** React can send a promise to the client, so an action's value may be one. It cannot send a ResultAsync. */
async function sendable(result: Settled): Promise<Settled> {
  try {
    if (result.isOk())
      await (isResultAsync(result.value) ? checkBody(result.value) : refuseErr(result.value));
    return result;
  } catch (refused) {
    return new Err(toOpError(refused));
  }
}

/**
 * Where a Next.js app's failures end. Next's own throws, such as `redirect()`, reach Next also from inside an op.
 *
 * @example
 * const { action, route } = boundary({ logger: console });
 *
 * export const GET = route(() => ok({ up: true }));
 * export const greet = action((name: string) => ok(`Hello, ${name}`));
 */
export function boundary<T extends OpError = never>(
  options: HttpOptions<Request> & Translating<T>,
): Boundary<T> {
  checkHttpOptions(options);
  function logged(result: Settled, context?: LogContext): Settled {
    const logKeys = (): LogContext => ({ message: "request failed", ...context });
    if (result.isOk()) {
      // The caller of `load` gets an inner Result as it is, and deals with it.
      if (!isResult(result.value)) logInnerErrs(result.value, options, { logKeys });
      return result;
    }
    const { error, thrown } = conclude(result.error, options, { ownThrowIn: nextThrowIn, logKeys });
    if (!error) throw thrown;
    return new Err(error);
  }
  const load = async (outcome: unknown, context?: LogContext): Promise<Settled> =>
    logged(await settle(typeof outcome === "function" ? (outcome as () => unknown) : () => outcome), context);
  const action = (fn: (...args: unknown[]) => unknown) => {
    checkFunction("an action", fn);
    return async (...args: unknown[]) =>
      serializeResult(logged(await sendable(await settle(() => fn(...args)))));
  };
  const route = (handler: Handler, respond?: Respond) => {
    checkRoute(handler, respond);
    return async (request: Request, segment: unknown) => {
      watchJson(request);
      const served = httpRequest(options, request, () => nextHost(request));
      const streaming = (): StreamRequest => streamRequest(options, served);
      return served.serve(
        (_, context) => handler(request, segment, context),
        async (value) =>
          respond ? guarded(await respond(value, request), streaming) : sendValue(value, request, streaming),
      );
    };
  };
  // Each function gets the same arguments that Next gave, and its own value and errors come back.
  return { action, route, load } as Boundary<T>;
}
