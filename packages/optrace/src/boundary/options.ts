// What every boundary takes and gives alike.
import { checkFunction, misuse } from "../error/misuse.ts";
import type { OpError } from "../error/types.ts";
import type { Logger } from "../report/log.ts";
import { read } from "../safe-read.ts";

/** The options of every `boundary`. */
export interface CoreOptions {
  /** Gets one line for each failure, at the error's severity. */
  logger: Logger;
  /** Your own error for a value that a handler or middleware threw, or undefined to leave it to the adapter. */
  translate?: ((thrown: unknown) => OpError | undefined) | undefined;
}

/** Options of `boundary`. */
export interface BoundaryOptions<Request> extends CoreOptions {
  /** Where the incoming ID is; by default the `X-Request-ID` header. One that is not short and plain is replaced. */
  requestId?: ((request: Request) => unknown) | undefined;
  /** Adds the operators' record to every answer: Ops, fields, causes and stack frames. Only where every caller is trusted. */
  sendRecord?: boolean | undefined;
}

/** What a handler is given beside the request. Each is made when first read, so a spread does not copy them. */
export interface RequestContext {
  /** Aborted when the client hangs up before it has the whole answer. */
  readonly signal: AbortSignal;
  /** The ID under which a failure of this request is logged and answered. */
  readonly requestId: string;
}

/** While an `op(…)` inside `handle(…)` is checked, a request type that nothing has inferred is `never`, not its default. */
export type Known<Inferred, Default> = [Inferred] extends [never] ? Default : Inferred;

/** A mistake in the set-up must show at start-up, and not at the first failure. */
export function checkOptions(options: BoundaryOptions<never>): void {
  const logger = read(options, "logger");
  if (typeof read(logger, "error") !== "function")
    throw misuse("the boundary's logger", "a logger, such as pino() or console", logger);
  if (options.requestId) checkFunction("the boundary's requestId", options.requestId);
  if (options.translate) checkFunction("the boundary's translate", options.translate);
}

export function checkRoute(handler: unknown, respond: unknown): void {
  checkFunction("a handler", handler);
  if (respond !== undefined) checkFunction("handle's second argument", respond);
}
