// Who hears of every logged failure in the process, whichever copy of the package logs it.
import type { OpError } from "../error/types.ts";
import { shared } from "../settings.ts";
import type { FailureContext } from "./options.ts";

/** `aliases` are the values under which the host may know the same failure: what was caught, and what is thrown on. */
export type FailureListener = (
  error: OpError,
  context: FailureContext,
  aliases: readonly unknown[],
) => unknown;

/** Adds a listener, and gives the function that takes it away. What it throws is logged, and changes no answer. */
export function listenToFailures(listener: FailureListener): () => void {
  // A function of its own, so that one listener can be added twice.
  const added: FailureListener = (...told) => listener(...told);
  shared.failureListeners = [...(shared.failureListeners ?? []), added];
  return () => {
    shared.failureListeners = shared.failureListeners?.filter((other) => other !== added);
  };
}

// Only `listenToFailures` adds to the list.
export const failureListeners = (): readonly FailureListener[] =>
  (shared.failureListeners ?? []) as readonly FailureListener[];
