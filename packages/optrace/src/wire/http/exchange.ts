import { Exchange } from "../../boundary/exchange.ts";
import type { BoundaryOptions } from "../../boundary/options.ts";
import type { OpError } from "../../error/types.ts";
import { type Answer, toAnswer } from "./problem.ts";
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
  /** Sends the answer, with the headers that the framework meant to go with it. */
  protected abstract send(answer: Answer, headers: Refusal["headers"], request: Request): Out;

  /** Logs and answers a request for which there is no route. */
  notFound(): Out {
    return this.fail(refusal(404)!.error);
  }

  protected override refusalOf(thrown: unknown, inHandler: boolean): OpError | undefined {
    return (this.#refusal = this.recognise?.(thrown, inHandler))?.error;
  }

  protected deliver(error: OpError, request: Request): Out {
    const answer = toAnswer(error, { requestId: this.requestId, sendRecord: this.#options.sendRecord });
    return this.send(answer, this.#refusal?.headers, request);
  }
}
