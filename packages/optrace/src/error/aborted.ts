// The one place where an abort becomes an error.
import { walk } from "../foreign/walk.ts";
import { read } from "../safe-read.ts";
import { Canceled, TimedOut } from "./built-in.ts";
import { specOf } from "./spec.ts";
import { layerOf } from "./layer.ts";
import { OpError } from "./op-error.ts";

/** Node's own APIs wrap a signal's reason in an AbortError, and a caller may abort with an error of ours. */
const isTimeout = (reason: unknown): boolean =>
  walk(reason).some(
    ({ value }) =>
      read(value, "name") === "TimeoutError" || layerOf(value)?.origin.spec.status === TimedOut.status,
  );

/**
 * `CANCELED`, for work that a signal with this reason stopped. If the reason is a timeout, nobody hung up and the work
 * was too slow: the code and Kind stay, as the types promise, but the status and severity are a timeout's.
 * It is never retryable, since the signal stays aborted.
 */
export function fromAbort(reason: unknown, cause: unknown = reason): Canceled {
  if (!isTimeout(reason)) return Canceled(undefined, { cause });
  const { status, severity } = TimedOut;
  // The spec has Canceled's code and Kind.
  return new OpError({ spec: { ...specOf(Canceled.code, Canceled), status, severity }, cause }) as Canceled;
}
