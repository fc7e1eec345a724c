import type { Place } from "../../boundary/exchange.ts";
import { REQUEST_ID_HEADER } from "../../boundary/request-id.ts";
import { HttpExchange } from "../../wire/http/exchange.ts";
import type { BoundaryOptions } from "../../wire/http/options.ts";
import type { Answer } from "../../wire/http/problem.ts";
import { brokenJson, type Refusal } from "../../wire/http/refusal.ts";
import { signalIn } from "./signals.ts";

export type Out = Response | Promise<Response>;

export class NextExchange extends HttpExchange<Request, Out> {
  readonly #request: Request;
  #bodyError: unknown;

  constructor(options: BoundaryOptions<Request>, request: Request) {
    super(options, request);
    this.#request = request;
  }

  override get signal(): AbortSignal {
    return this.#request.signal;
  }

  /** `request.json()` rejects with a bare SyntaxError, and the body cannot be read again to see whose it was. */
  watchJson(): this {
    const request = this.#request;
    if (request.method === "GET" || request.method === "HEAD") return this;
    const json = request.json.bind(request);
    request.json = () =>
      json().catch((thrown: unknown) => {
        throw thrown instanceof SyntaxError ? (this.#bodyError = thrown) : thrown;
      });
    return this;
  }

  protected override recognise(thrown: unknown): Refusal | undefined {
    return thrown !== undefined && thrown === this.#bodyError ? brokenJson() : undefined;
  }

  protected override ownThrowIn(value: unknown): unknown {
    return signalIn(value);
  }

  protected pass(thrown: unknown): never {
    throw thrown;
  }

  protected incomingId({ headers }: Request): unknown {
    return headers.get(REQUEST_ID_HEADER);
  }

  /** Next does not tell a handler its route's pattern. */
  protected place({ method }: Request): Place {
    return { method, route: undefined };
  }

  protected override isHangUp(cause: unknown): boolean {
    return this.signal.aborted && cause === this.signal.reason;
  }

  protected hasHeader(): boolean {
    return false;
  }

  protected send({ status, headers, body }: Answer, more: Refusal["headers"]): Response {
    return new Response(body, { status, headers: { ...Object.fromEntries(more ?? []), ...headers } });
  }
}
