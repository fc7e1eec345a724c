// Failures that come after their caller has moved on.
import { read } from "../safe-read.ts";
import { shared } from "../settings.ts";
import type { OpError } from "./types.ts";
import { toOpError, withSecondary } from "./wrap.ts";

export type LateListener = (error: OpError) => unknown;

/** Calls `onFailure` if the outcome rejects or comes to an Err. */
const ifItFails = (outcome: unknown, onFailure: (failure: unknown) => unknown): Promise<unknown> =>
  Promise.resolve(outcome).then(
    (value) =>
      (read(value, "isErr") as (() => boolean) | undefined)?.call?.(value) && onFailure(read(value, "error")),
    onFailure,
  );

const print: LateListener = (error) => console.error(error.stack);

/** Tells the listener, and waits for it. If that fails too, nobody is left but the console. Never rejects. */
export const tellLate = (
  error: OpError,
  // Only `configure` sets it.
  listener = shared.onLateError as LateListener | undefined,
  otherwise = print,
): Promise<unknown> =>
  ifItFails(new Promise((resolve) => resolve(listener?.(error))), (later) =>
    otherwise(withSecondary(error, later)),
  ).catch(() => {});

/** For a promise that came where none can be waited for: its rejection or its Err goes to `onLateError`. */
export function watchStray(promise: unknown): void {
  ifItFails(promise, (failure) => tellLate(toOpError(failure))).catch(() => {});
}

/** As `reportLate`, for a failure that must be seen, from code that should not bring the record into a bundle. */
export const tellOrPrint = (error: OpError): void =>
  void (shared.onLateError ? tellLate(error) : print(error));
