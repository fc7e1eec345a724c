import type { requestCallback } from "@grpc/grpc-js";
import { Err, Ok, type ResultAsync } from "neverthrow";
import { onAbort } from "../../abort.ts";
import type { Canceled, Upstream } from "../../error/built-in.ts";
import type { Definition, Received } from "../../error/types.ts";
import { resultAsync } from "../../result/fast-async.ts";
import type { AnyResult } from "../../result/types.ts";
import { abortedCall } from "../upstream.ts";
import { fromStatus, type FromStatusOptions } from "./from-status.ts";

/** Options of `fromCall`. */
export interface FromCallOptions extends FromStatusOptions {
  /** Cancels the call. That gives `CANCELED`, or `UPSTREAM` 504 if the signal's reason is a timeout. */
  signal?: AbortSignal | undefined;
}

const aborted = (reason: unknown): AnyResult => new Err(abortedCall(reason));

/**
 * Makes a unary or client-streaming call: `fromCall((done: requestCallback<Doc>) => client.getDoc(request, done))`.
 * Ok with the response; otherwise as `fromStatus` says. Never rejects.
 */
export function fromCall<T, D extends Definition = never>(
  start: (done: requestCallback<T>) => { cancel(): void },
  definitions?: readonly D[],
  options?: FromCallOptions,
): ResultAsync<T, Received<D> | Upstream | Canceled> {
  const signal = options?.signal;
  if (signal?.aborted) return resultAsync(aborted(signal.reason));
  let stopListening: (() => void) | undefined;
  const answered = new Promise<AnyResult>((resolve) => {
    const call = start((error, value) =>
      resolve(error ? new Err(fromStatus(error, definitions, options)) : new Ok(value)),
    );
    if (!signal) return;
    const cancel = (): void => {
      resolve(aborted(signal.reason));
      call.cancel();
    };
    if (signal.aborted) return cancel();
    stopListening = onAbort(signal, cancel);
  });
  return resultAsync(answered.catch((cause) => new Err(fromStatus(cause))).finally(() => stopListening?.()));
}
