// One request, from the call of its handler to its answer, for any host that answers requests.
import { Ok } from "neverthrow";
import { LazyAbort } from "../abort.ts";
import { Canceled } from "../error/define/built-in.ts";
import { statusOf } from "../error/layer.ts";
import { asCanceled, relationToAbort } from "../error/read/abort.ts";
import { rootCause } from "../error/read/search.ts";
import { wholeTree } from "../error/read/tree.ts";
import type { OpError } from "../error/types.ts";
import type { LogContext } from "../report/log.ts";
import { begin, toResult } from "../result/settle.ts";
import { quietly } from "../safe-read.ts";
import { conclude } from "./conclude.ts";
import type { RequestContext, RequestOptions } from "./options.ts";
import { logInnerErrs } from "./success.ts";
import type { HostErrors } from "./triage.ts";

export const REQUEST_ID_HEADER = "x-request-id";

/** Safe in a header, a URL, a shell command and a log line, with no escaping. */
export const PLAIN_ID: RegExp = /^[\w.-]{1,64}$/;

export const isPlainId = (value: unknown): value is string =>
  typeof value === "string" && PLAIN_ID.test(value);

/**
 * The incoming ID if it is 1 to 64 ASCII letters, digits, `_`, `.` or `-`; otherwise a new UUID.
 *
 * @example
 * declare const request: Request;
 *
 * const requestId = requestIdOf(request.headers.get("x-request-id"));
 */
export const requestIdOf = (incoming?: unknown): string =>
  isPlainId(incoming) ? incoming : crypto.randomUUID();

/** How one request is read and answered on a host. `Out` is what the host wants back from a handler. */
export interface RequestHost<Out> extends Pick<HostErrors, "ownThrowIn"> {
  /** The ID that the request came with. */
  incomingId(): unknown;
  /** The method and the route's pattern, for the log. Not the URL, which may hold secrets. */
  endpoint(): { method: string; route: string | undefined };
  /** Answers with an error that has been logged, as far as that is still possible. */
  answer(error: OpError, served: Pick<ServedRequest<object, Out>, "requestId" | "logKeys">): Out;
  /** Gives the host its own throw back. `inHandler` is false if it came through the host's error handler. */
  rethrow(thrown: unknown, inHandler: boolean): Out;
  /** Our error for one with which the host turns a request away. */
  refusalOf?(thrown: unknown, inHandler: boolean): OpError | undefined;
  /** The host's signal that the client is gone. A host that has none defines `watchClient`. */
  signal?(): AbortSignal;
  /** Calls `hangUp` when the client is gone, or at once if it already is. */
  watchClient?(hangUp: (reason?: unknown) => void): void;
  /** True if the client is certainly still there. It is for a host whose `signal` is costly to make. */
  isConnected?(): boolean;
  /** True for what the host throws at a handler because its client is gone. */
  isHangUp?(cause: unknown): boolean;
  /** For a host that must skip or delay a failure. `proceed` logs and answers it. */
  beforeFailure?: ((failure: unknown, proceed: () => Out) => Out) | undefined;
}

/** By request, because a handler and the error handler after it each make a `ServedRequest` of their own. */
const requestIds = /* @__PURE__ */ new WeakMap<object, string>();

/** Runs a request's handler, and logs and answers its failure. It is also the handler's context. */
export class ServedRequest<Request extends object, Out> implements RequestContext {
  readonly #options: RequestOptions<Request>;
  readonly #request: Request;
  readonly #makeHost: () => RequestHost<Out>;
  #madeHost: RequestHost<Out> | undefined;
  #abort: LazyAbort | undefined;

  /** `makeHost` is called at most once, and not at all for a plain success. */
  constructor(options: RequestOptions<Request>, request: Request, makeHost: () => RequestHost<Out>) {
    this.#options = options;
    this.#request = request;
    this.#makeHost = makeHost;
  }

  get #host(): RequestHost<Out> {
    return (this.#madeHost ??= this.#makeHost());
  }

  get signal(): AbortSignal {
    if (this.#host.signal) return this.#host.signal();
    if (!this.#abort) {
      const abort = (this.#abort = new LazyAbort());
      this.#host.watchClient?.((reason) => abort.abort(reason));
    }
    return this.#abort.signal;
  }

  get requestId(): string {
    let id = requestIds.get(this.#request);
    if (id === undefined) {
      const { requestId } = this.#options;
      id = requestIdOf(quietly(() => (requestId ? requestId(this.#request) : this.#host.incomingId())));
      requestIds.set(this.#request, id);
    }
    return id;
  }

  /** Runs the handler, and gives an Ok's value to `respond`. It returns no promise if both are synchronous. */
  serve(
    handler: (request: Request, context: this) => unknown,
    respond: (value: unknown, request: Request, served: this) => Out | Promise<Out>,
  ): Out | Promise<Out> {
    const fail = (failure: unknown): Out => this.fail(failure, true);
    const finish = (outcome: unknown): Out | Promise<Out> => {
      const result = outcome instanceof Ok ? outcome : toResult(outcome);
      if (result.isErr()) return fail(result.error);
      try {
        const out = respond(result.value, this.#request, this);
        if (!(out instanceof Promise)) return this.#sent(result.value, out);
        return out.then((later) => this.#sent(result.value, later), fail);
      } catch (thrown) {
        return fail(thrown);
      }
    };
    let outcome: unknown;
    try {
      outcome = begin(handler(this.#request, this));
    } catch (thrown) {
      return fail(thrown);
    }
    return outcome instanceof Promise ? outcome.then(finish, fail) : finish(outcome);
  }

  #sent(value: unknown, out: Out): Out {
    logInnerErrs(value, this.#options, this);
    return out;
  }

  /** Logs and answers an Err's content or a thrown value. */
  fail(failure: unknown, inHandler = false): Out {
    const host = this.#host;
    const proceed = (): Out => {
      const { error, thrown } = conclude(failure, this.#options, {
        ownThrowIn: host.ownThrowIn,
        refusalOf: (value) => host.refusalOf?.(value, inHandler),
        logKeys: () => this.logKeys(),
        revise: (error) => this.#blameHangUp(error),
      });
      return error ? host.answer(error, this) : host.rethrow(thrown, inHandler);
    };
    return host.beforeFailure ? host.beforeFailure(failure, proceed) : proceed();
  }

  /** Logs a failure that came when it was too late to answer, and returns its error. Even a redirect is one by then. */
  logUnanswered(failure: unknown): OpError {
    // With no own throws, there is always an error.
    return conclude(
      failure,
      { ...this.#options, passThrough: undefined },
      {
        refusalOf: (value) => this.#host.refusalOf?.(value, true),
        logKeys: () => this.logKeys(),
        revise: (error) => this.#blameHangUp(error),
      },
    ).error!;
  }

  /** What a log line says about the request. */
  logKeys(): LogContext {
    const endpoint = quietly(() => this.#host.endpoint());
    return {
      message: "request failed",
      reqId: this.requestId,
      method: endpoint?.method,
      route: endpoint?.route,
    };
  }

  /** `CANCELED` in place of a server fault that only means that the client left. A passed deadline stays a 504. */
  #blameHangUp(failure: OpError): OpError {
    if (statusOf(failure) < 500 || !quietly(() => this.#isOnlyHangUp(failure))) return failure;
    const canceled = asCanceled(failure, this.signal.reason);
    return statusOf(canceled) < 500
      ? Canceled(undefined, { cause: failure, detail: "the client hung up" })
      : canceled;
  }

  #isOnlyHangUp(failure: OpError): boolean {
    if (this.#host.isConnected?.()) return false;
    const cause = rootCause(failure);
    const signal = this.#host.signal?.() ?? this.#abort?.signal;
    const hasLeft = (signal?.aborted && cause === signal.reason) || this.#host.isHangUp?.(cause);
    if (!hasLeft || relationToAbort(failure, cause) === "failure") return false;
    // A secondary error, such as a failed undo, must be logged at its own level.
    return !wholeTree(failure).some(({ role }) => role === "secondary");
  }
}
