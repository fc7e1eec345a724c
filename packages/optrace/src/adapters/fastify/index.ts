import type { FastifyReply, FastifyRequest } from "fastify";
import { checkRoute, type Known, type RequestContext } from "../../boundary/options.ts";
import type { ServedRequest } from "../../boundary/request.ts";
import { checkBody } from "../../boundary/success.ts";
import type { Advised, Checked } from "../../result/body-types.ts";
import type { OkOf } from "../../result/types.ts";
import {
  type BoundaryOptions,
  checkHttpOptions,
  type HttpOptions,
  httpRequest,
  streamRequest,
} from "../../wire/http/host.ts";
import { onPipeError } from "../../wire/http/node-host.ts";
import { isStreamed, openNodeStream } from "../../wire/http/node-stream.ts";
import { noRoute } from "../../wire/http/refusal.ts";
import type { StreamRequest } from "../../wire/http/stream.ts";
import { fastifyHost, fastifyReply, HANDLER_NAME } from "./host.ts";
import type { Answered, CheckedRoutes } from "./reply-types.ts";
import { holdEmptySend } from "./unreturned.ts";

export type { BoundaryOptions };

/** What a handler is given beside the request. */
export interface HandlerContext extends RequestContext {
  /** For headers. */
  readonly reply: FastifyReply;
}

/** What `boundary` returns. */
export interface Boundary {
  /**
   * A Fastify handler from one that returns a Result. An Err or a throw is logged and answered as a problem.
   * `respond` sends the value or returns a payload; without it that is JSON, through the route's response schema,
   * 204 for no value, or a streamed body for a stream or a Response.
   */
  readonly handle: <R extends Checked<R>, Request = FastifyRequest>(
    this: Advised<R>,
    handler: (request: Known<Request, FastifyRequest>, context: HandlerContext) => R,
    respond?: (value: OkOf<R>, reply: FastifyReply) => unknown,
  ) => (request: Request, reply: FastifyReply) => void;
  /** As `handle`, for a Result inside a plain handler, whose `request` has a type provider's types. Return its result. */
  readonly answer: <R extends Checked<R>, Reply extends FastifyReply>(
    this: Advised<R>,
    reply: Reply,
    result: R,
    respond?: (value: OkOf<R>, reply: Reply) => unknown,
  ) => Answered<Reply>;
  /** For `app.setNotFoundHandler`. */
  readonly notFound: (request: FastifyRequest, reply: FastifyReply) => void;
  /** For `app.setErrorHandler` and the `frameworkErrors` option: answers what hooks and plain handlers throw. */
  readonly onError: (thrown: unknown, request: FastifyRequest, reply: FastifyReply) => void;
}

/** What `boundary` returns with `checkReply`. */
export interface CheckedBoundary extends Omit<Boundary, "answer" | "handle">, CheckedRoutes<HandlerContext> {}

type Handler = (request: FastifyRequest, context: HandlerContext) => unknown;
type Respond = (value: unknown, reply: FastifyReply) => unknown;

function sendValue(value: unknown, reply: FastifyReply, request: () => StreamRequest): unknown {
  // A reply is a promise of its own end. As a value, it means that the handler has answered.
  if (value === reply) return undefined;
  const hasAnswered = (): boolean => reply.sent || reply.raw.headersSent;
  const refused = checkBody(value, hasAnswered);
  if (refused || hasAnswered()) return refused;
  if (value === undefined) return void reply.code(204).send();
  // Fastify would send a string as it is.
  if (typeof value === "string") return void reply.type("application/json").send(JSON.stringify(value));
  return sendPayload(value, reply, request);
}

/** As a plain Fastify handler may, `respond` can return the payload and leave the sending to us. */
function sendPayload(given: unknown, reply: FastifyReply, request: () => StreamRequest): unknown {
  if (given instanceof Promise) return given.then((later) => sendPayload(later, reply, request));
  if (isStreamed(given))
    return openNodeStream(given, request(), fastifyReply(reply)).then(
      (body) => void (body ? reply.send(body) : reply.send()),
    );
  if (given !== undefined && given !== reply) reply.send(given);
  return undefined;
}

/** As below. With `checkReply`, a value that does not fit the route's `Reply` type or response schema does not compile. */
export function boundary(options: HttpOptions<FastifyRequest> & { checkReply: true }): CheckedBoundary;
/**
 * Where a Fastify app's failures end: each is logged once and answered with a safe RFC 9457 body.
 *
 * @example
 * import Fastify from "fastify";
 *
 * const { answer, notFound, onError } = boundary({ logger: console });
 * const app = Fastify({ frameworkErrors: onError });
 * app.setNotFoundHandler(notFound).setErrorHandler(onError);
 * app.get("/health", (_request, reply) => answer(reply, ok({ up: true })));
 */
export function boundary(
  options: HttpOptions<FastifyRequest> & { checkReply?: boolean | undefined },
): Boundary;
export function boundary(
  options: HttpOptions<FastifyRequest> & { checkReply?: boolean | undefined },
): Boundary {
  checkHttpOptions(options, ["checkReply"]);
  const served = (request: FastifyRequest, reply: FastifyReply): ServedRequest<FastifyRequest, void> =>
    httpRequest(options, request, () => fastifyHost(request, reply));
  function serve(
    reply: FastifyReply,
    handler: Handler,
    respond?: Respond,
    around = (send: () => unknown) => send(),
  ): void {
    const context = Object.assign(served(reply.request, reply), { reply });
    // Until the headers are sent, Fastify itself takes a stream's error to `onError`.
    onPipeError(reply.raw, (thrown) => reply.raw.headersSent && context.fail(thrown, true));
    const request = (): StreamRequest => streamRequest(options, context);
    const send = (value: unknown): unknown =>
      respond ? sendPayload(respond(value, reply), reply, request) : sendValue(value, reply, request);
    void context.serve(handler, (value) => around(() => send(value)) as void);
  }
  return {
    // The casts are sound: the route decides the request's type, and `respond` gets the handler's own value.
    handle: (handler, respond) => {
      checkRoute(handler, respond);
      // Given no promise, Fastify waits for `send`.
      const route = (_request: unknown, reply: FastifyReply): void =>
        serve(reply, handler as Handler, respond as Respond);
      return Object.defineProperty(route, "name", { value: HANDLER_NAME });
    },
    answer: (reply, result, respond) => {
      serve(reply, () => result, respond as Respond, holdEmptySend(reply));
      return reply as never;
    },
    notFound: (request, reply) => served(request, reply).fail(noRoute()),
    onError: (thrown, request, reply) => served(request, reply).fail(thrown),
  };
}
