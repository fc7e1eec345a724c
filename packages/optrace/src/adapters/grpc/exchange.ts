import type { ServerUnaryCall, StatusObject } from "@grpc/grpc-js";
import type { OpError } from "../../error/types.ts";
import { read } from "../../safe-read.ts";
import type { BoundaryOptions } from "../boundary.ts";
import { Exchange } from "../exchange.ts";
import { REQUEST_ID_HEADER } from "../http/request-id.ts";
import { toStatus } from "./to-status.ts";

/** What the four sorts of server call have in common. */
export type ServerCall = Pick<
  ServerUnaryCall<unknown, unknown>,
  "cancelled" | "metadata" | "getPath" | "getPeer" | "getDeadline"
> & { once(event: "cancelled", listener: () => void): unknown };

/** One call on its way through a boundary. */
export class GrpcExchange extends Exchange<ServerCall, void> {
  readonly #call: ServerCall;
  readonly #sendRecord: boolean | undefined;
  readonly #refuse: (status: StatusObject) => void;
  #signal: AbortSignal | undefined;
  #answered = false;

  constructor(
    options: BoundaryOptions<ServerCall>,
    call: ServerCall,
    refuse: (status: StatusObject) => void,
  ) {
    super(options, call);
    this.#call = call;
    this.#sendRecord = options.sendRecord;
    this.#refuse = refuse;
  }

  /** Runs the handler, and gives its value to `accept`. Nothing in it rejects. */
  run(handler: (call: ServerCall, context: this) => unknown, accept: (value: unknown) => void): void {
    void this.serve(handler, (value) => {
      this.#answered = true;
      accept(value);
    });
  }

  /** grpc-js reports "cancelled" at the end of every call, so only one that comes before our answer counts. */
  get signal(): AbortSignal {
    if (this.#signal) return this.#signal;
    const controller = new AbortController();
    const onEnd = (): void => {
      if (!this.#answered) controller.abort();
    };
    if (this.#call.cancelled) onEnd();
    else this.#call.once("cancelled", onEnd);
    return (this.#signal = controller.signal);
  }

  protected incomingId(call: ServerCall): unknown {
    return call.metadata.get(REQUEST_ID_HEADER)[0];
  }

  protected place(call: ServerCall): { method: string; route: string } {
    return { method: "gRPC", route: call.getPath() };
  }

  /** grpc-js answers its own errors before any handler runs, and a thrown ServiceError is another service's. */
  protected refusalOf(): undefined {
    return undefined;
  }

  protected isHangUp(cause: unknown, call: ServerCall): boolean {
    if (this.#signal?.aborted && cause === this.#signal.reason) return true;
    return call.cancelled && read(cause, "code") === "ERR_STREAM_PREMATURE_CLOSE";
  }

  protected override fail(error: OpError): void {
    const logged = this.log(error);
    this.#answered = true;
    this.#refuse(toStatus(logged, { requestId: this.requestId, sendRecord: this.#sendRecord }));
  }

  /** `fail` answers with a status, so there is never an HTTP answer to send. */
  protected send(): void {}
}
