import type { sendUnaryData, ServerUnaryCall, ServerWritableStream } from "@grpc/grpc-js";
import { checkBoundaryOptions, type RequestContext, type RequestOptions } from "../../boundary/options.ts";
import { checkFunction } from "../../misuse.ts";
import type { Advised, Checked } from "../../result/body-types.ts";
import type { OkOf } from "../../result/types.ts";
import { keepOpen, serveCall, type ServerCall } from "./host.ts";

export type { RequestOptions as BoundaryOptions } from "../../boundary/options.ts";
export { kindOfStatus, statusOf, type StatusOptions, toStatus } from "../../wire/grpc/to-status.ts";
export {
  fromCall,
  type FromCallOptions,
  fromStatus,
  type FromStatusOptions,
} from "../../wire/grpc/from-status.ts";

/** What a handler is given beside the call. `signal` aborts when the client cancels or its deadline passes. */
export type HandlerContext = RequestContext;

type Handler<Call, R = unknown> = (call: Call, context: HandlerContext) => R;
type Stream = ServerWritableStream<unknown, unknown>;

/** A stream's messages are written to the call, so a value would be lost. */
type NoValue<R> = [OkOf<R>] extends [void] ? unknown : "write to the call, and return ok()";

/** What `boundary` returns. */
export interface Boundary {
  /** A unary or client-streaming method from a handler that returns a Result. An Err or a throw is logged and answered. */
  readonly handle: <R extends Checked<R>, Call extends ServerCall = ServerUnaryCall<unknown, unknown>>(
    this: Advised<R>,
    handler: Handler<Call, R>,
  ) => (call: Call, callback: sendUnaryData<NoInfer<OkOf<R>>>) => void;
  /** A server-streaming or bidirectional method. The handler writes to the call, and its Result ends the stream. */
  readonly handleStream: <R extends Checked<R>, Call extends ServerCall & { end(): unknown } = Stream>(
    this: Advised<R>,
    handler: Handler<Call, R & NoValue<R>>,
  ) => (call: Call) => void;
}

/**
 * Where a gRPC server's failures end: each is logged once and answered with a safe status.
 *
 * @example
 * const { handle } = boundary({ logger: console });
 *
 * // For `server.addService`.
 * export const health = { check: handle(() => ok({ status: "SERVING" })) };
 */
export function boundary(options: RequestOptions<ServerCall>): Boundary {
  checkBoundaryOptions(options, ["requestId", "sendRecord"]);
  const handle = (handler: Handler<ServerCall>) => {
    checkFunction("a handler", handler);
    return (call: ServerCall, callback: sendUnaryData<unknown>): void =>
      serveCall(options, call, handler, { accept: (value) => callback(null, value), refuse: callback });
  };
  const handleStream = (handler: Handler<ServerCall>) => {
    checkFunction("a handler", handler);
    return (call: Stream): void => {
      const throwIfDestroyed = keepOpen(call);
      serveCall(options, call, handler, {
        accept() {
          throwIfDestroyed();
          call.end();
        },
        // On this event grpc-js sends what has been written, and then the status.
        refuse: (status) => call.emit("error", status),
      });
    };
  };
  // Each handler gets the same call that grpc-js gave, and the callback gets the handler's own value.
  return { handle, handleStream } as Boundary;
}
