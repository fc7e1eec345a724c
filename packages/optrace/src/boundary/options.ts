// The options and the handler's context, which all boundaries share.
import type { OpError } from "../error/types.ts";
import { checkFunction, misuse } from "../misuse.ts";
import { checkOptions, warnOnce } from "../options.ts";
import type { LogContext, Logger } from "../report/log.ts";
import { hasMethod, isObject, read } from "../safe-read.ts";

/** The keys of a failure's log line, beside the record: for a request `reqId`, `method` and `route`. */
export interface FailureContext extends LogContext {
  /** The error's HTTP status. It is missing if the host's own throw was the answer, and this failed beside it. */
  readonly status?: number;
}

/** The options of every `boundary`. */
export interface CoreOptions {
  /** Gets one line for each failure, at the error's severity. */
  logger: Logger;
  /** True for the host's own throws, such as a redirect. Also from under an `UNEXPECTED`, they are thrown again and not logged. */
  passThrough?: ((thrown: unknown) => boolean) | undefined;
  /** Your own error for a thrown value or the cause of an `UNEXPECTED`, or undefined to leave it to the boundary. */
  translate?: ((thrown: unknown) => OpError | undefined) | undefined;
  /** Called once for each logged failure, and not waited for. If it fails, that is logged and changes no answer. */
  onFailure?: ((error: OpError, context: FailureContext) => unknown) | undefined;
}

/** Infers the errors `T` that `translate` returns, so that the clients' types can list them. */
export interface Translating<T extends OpError> {
  translate?: ((thrown: unknown) => T | undefined) | undefined;
}

/** Options of a `boundary` that answers requests. */
export interface RequestOptions<Request> extends CoreOptions {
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

/** The default in place of `never`, which is what TypeScript infers for the request of an `op(…)` inside `handle(…)`. */
export type Known<Inferred, Default> = [Inferred] extends [never] ? Default : Inferred;

const CALLBACKS = ["passThrough", "translate", "onFailure", "requestId", "render", "toThrow"];

/** A mistake in the set-up must show at start-up, and not at the first failure. `more` names the host's own options. */
export function checkBoundaryOptions<Options extends CoreOptions>(
  options: Options,
  more: readonly (keyof Options & string)[] = [],
): void {
  const logger = read(options, "logger");
  if (!hasMethod(logger, "error"))
    throw misuse("the boundary's logger", "a logger, such as pino() or console", logger);
  const names = ["logger", "passThrough", "translate", "onFailure", ...more] as const;
  for (const name of names)
    if (options[name] && CALLBACKS.includes(name)) checkFunction(`the boundary's ${name}`, options[name]);
  checkOptions("boundary", options, names);
}

/** For a function that has no options, where other libraries' have some. */
export function checkNoOptions(owner: string, given: unknown): void {
  if (isObject(given)) warnOnce(`${owner} takes no options, and ignores those that it was given`);
}

export function checkRoute(handler: unknown, respond: unknown): void {
  checkFunction("a handler", handler);
  if (respond !== undefined) checkFunction("handle's second argument", respond);
}
