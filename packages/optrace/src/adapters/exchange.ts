import { Ok } from "neverthrow";
import { Canceled } from "../error/built-in.ts";
import { isOpError } from "../error/layer.ts";
import { rootCause } from "../error/traits.ts";
import type { OpError } from "../error/types.ts";
import { toOpError, withSecondary } from "../error/wrap.ts";
import { quietly } from "../safe-read.ts";
import { logError } from "../report/log.ts";
import { begin, toResult } from "../result/settle.ts";
import type { BoundaryOptions, RequestContext } from "./boundary.ts";
import { type Answer, toAnswer } from "./http/problem.ts";
import { requestIdOf } from "./http/request-id.ts";
import { statusOf } from "./http/status.ts";
import { type Refusal, refusal } from "./refusal.ts";

/** What a handler may have set for the body that it did not get to send. Other headers, such as CORS's, stay. */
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

/** By request, since a handler and the error handler after it each make an Exchange of their own. */
const requestIds = /* @__PURE__ */ new WeakMap<object, string>();

/**
 * One request on its way through a boundary; also the handler's context. A success costs this one small object.
 * `Out` is what the framework wants back from a handler.
 */
export abstract class Exchange<Request extends object, Out> implements RequestContext {
  readonly #options: BoundaryOptions<Request>;
  readonly #request: Request;

  constructor(options: BoundaryOptions<Request>, request: Request) {
    this.#options = options;
    this.#request = request;
  }

  abstract get signal(): AbortSignal;
  /** The `X-Request-ID` header. */
  protected abstract incomingId(request: Request): unknown;
  /** The method and the route's pattern. Not the URL, which may hold secrets. */
  protected abstract place(request: Request): { method: string; route: string | undefined };
  /** Recognises the framework's own errors. */
  protected abstract refusalOf(thrown: unknown, inHandler: boolean): Refusal | undefined;
  /** True for what is thrown at a handler because its client is gone. */
  protected abstract isHangUp(cause: unknown, request: Request): boolean;
  /** Answers as far as that is still possible. */
  protected abstract send(answer: Answer, headers: Refusal["headers"], request: Request): Out;

  get requestId(): string {
    const request = this.#request;
    let id = requestIds.get(request);
    if (id === undefined) {
      const { requestId } = this.#options;
      id = requestIdOf(requestId ? quietly(() => requestId(request)) : this.incomingId(request));
      requestIds.set(request, id);
    }
    return id;
  }

  /** Runs the handler and answers for it, at once if it is synchronous. */
  serve(
    handler: (request: Request, context: this) => unknown,
    respond: (value: unknown, request: Request) => Out,
  ): Out | Promise<Out> {
    let begun: unknown;
    try {
      begun = begin(handler(this.#request, this));
    } catch (thrown) {
      return this.caught(thrown, true);
    }
    if (!(begun instanceof Promise)) return this.#finish(begun, respond);
    return begun.then(
      (outcome) => this.#finish(outcome, respond),
      (thrown) => this.caught(thrown, true),
    );
  }

  #finish(outcome: unknown, respond: (value: unknown, request: Request) => Out): Out | Promise<Out> {
    const result = outcome instanceof Ok ? outcome : toResult(outcome);
    if (result.isErr()) return this.fail(result.error);
    try {
      const out = respond(result.value, this.#request);
      return out instanceof Promise
        ? (out.catch((thrown) => this.caught(thrown, true)) as Promise<Out>)
        : out;
    } catch (thrown) {
      return this.caught(thrown, true);
    }
  }

  /** Logs and answers a thrown value. */
  caught(thrown: unknown, inHandler = false): Out {
    if (isOpError(thrown)) return this.fail(thrown);
    let own: unknown;
    try {
      own = this.#options.translate?.(thrown);
    } catch (later) {
      return this.fail(withSecondary(toOpError(thrown), later));
    }
    if (isOpError(own)) return this.fail(own);
    const refused = quietly(() => this.refusalOf(thrown, inHandler));
    return this.fail(refused?.error ?? toOpError(thrown), refused?.headers);
  }

  /** Logs and answers a request for which there is no route. */
  notFound(): Out {
    return this.fail(refusal(404)!.error);
  }

  /** Logs and answers an error. */
  protected fail(error: OpError, headers?: Refusal["headers"]): Out {
    const { sendRecord } = this.#options;
    return this.send(
      toAnswer(this.log(error), { requestId: this.requestId, sendRecord }),
      headers,
      this.#request,
    );
  }

  /** Writes the one line, and gives the error as it was logged: a client that left is no fault of the server. */
  protected log(failure: OpError): OpError {
    const left = statusOf(failure) >= 500 && quietly(() => this.isHangUp(rootCause(failure), this.#request));
    const error = left ? Canceled(undefined, { cause: failure, detail: "the client hung up" }) : failure;
    logError(this.#options.logger, error, {
      message: "request failed",
      reqId: this.requestId,
      ...this.place(this.#request),
      status: statusOf(error),
    });
    return error;
  }
}
