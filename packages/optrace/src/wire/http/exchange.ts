import { Exchange } from "../../boundary/exchange.ts";
import { statusOf } from "../../error/status.ts";
import type { OpError } from "../../error/types.ts";
import { logError } from "../../report/log.ts";
import type { BoundaryOptions } from "./options.ts";
import { type Answer, toAnswer } from "./problem.ts";
import { type Refusal, refusal } from "./refusal.ts";
import { rendered } from "./render.ts";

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

const CHALLENGE = "www-authenticate";

/** A request whose failure is answered with a problem. */
export abstract class HttpExchange<Request extends object, Out> extends Exchange<Request, Out> {
  readonly #options: BoundaryOptions<Request>;
  #refusal: Refusal | undefined;

  constructor(options: BoundaryOptions<Request>, request: Request) {
    super(options, request);
    this.#options = options;
  }

  /** Recognises the framework's own errors. */
  protected recognise?(thrown: unknown, inHandler: boolean): Refusal | undefined;
  /** True if a handler or middleware has set this header of the response. */
  protected abstract hasHeader(name: string): boolean;
  /** Sends the answer, with the headers that the framework meant to go with it. */
  protected abstract send(answer: Answer, headers: Refusal["headers"], request: Request): Out;

  /** Logs and answers a request for which there is no route. */
  notFound(): Out {
    return this.fail(refusal(404)!.error);
  }

  protected override refusalOf(thrown: unknown, inHandler: boolean): OpError | undefined {
    const refused = this.recognise?.(thrown, inHandler);
    this.#refusal ??= refused;
    return refused?.error;
  }

  protected deliver(error: OpError, request: Request): Out {
    const { sendRecord, render, challenge, logger } = this.#options;
    let answer = toAnswer(error, { requestId: this.requestId, sendRecord });
    try {
      if (render) answer = rendered(answer, error, render);
    } catch (later) {
      logError(logger, later, { ...this.lineKeys(), message: "render failed" });
    }
    // In a join, a worse member may have outranked the refusal.
    const refused = statusOf(this.#refusal?.error) === answer.status ? this.#refusal : undefined;
    const headers = [...(refused?.headers ?? [])];
    const isChallenged = (): boolean =>
      this.hasHeader(CHALLENGE) || headers.some(([name]) => name.toLowerCase() === CHALLENGE);
    if (challenge && answer.status === 401 && !isChallenged()) headers.push([CHALLENGE, challenge]);
    return this.send(answer, headers, request);
  }
}
