import type { ServerWritableStream } from "@grpc/grpc-js";
import { read } from "../../safe-read.ts";

/**
 * A destroyed call never sends its status, and the client waits until its deadline. Node destroys one when a `for await`
 * over it ends and when a `pipeline` into it fails, so this puts that off until the call has ended.
 * The function that it gives throws the error, if any, that the call was to be destroyed with.
 */
export function keepOpen(call: ServerWritableStream<unknown, unknown>): () => void {
  const destroy = call.destroy.bind(call);
  let failure: Error | undefined;
  call.destroy = (error) => {
    if (call.cancelled || call.writableEnded) return destroy(error);
    // This is how `for await` says that it is done. An abort by a signal has a cause.
    if (read(error, "code") === "ABORT_ERR" && error?.cause === undefined) return call;
    failure ??= error ?? new Error("the call was destroyed before it had ended");
    // `pipeline` waits for this before it reports the failure to the handler.
    process.nextTick(() => call.emit("close"));
    return call;
  };
  return () => {
    if (failure) throw failure;
  };
}
