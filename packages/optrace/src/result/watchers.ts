// Listeners around each call of an Op, in every copy of the package. Fault injection and telemetry are built on this.
import { shared, type Watcher } from "../settings.ts";

const around =
  (inner: Watcher, outer: Watcher): Watcher =>
  (sort, name, run, trace) =>
    outer(sort, name, () => inner(sort, name, run, trace), trace);

function set(watchers: readonly Watcher[]): void {
  shared.watchers = watchers;
  shared.watch = watchers.length ? watchers.reduce(around) : undefined;
}

/**
 * Adds a watcher, and gives the function that takes it away. It must not throw. One that changes outcomes goes `inside`
 * the others, so that they see what the caller does.
 */
export function addWatcher(watcher: Watcher, place: "inside" | "outside"): () => void {
  const others = shared.watchers ?? [];
  set(place === "inside" ? [watcher, ...others] : [...others, watcher]);
  return () => set(shared.watchers!.filter((other) => other !== watcher));
}

/** Calls `next` with the outcome of a call, at once if it is there. */
export const whenSettled = <T>(outcome: unknown, next: (result: never) => T): T | Promise<T> =>
  // The caller knows what its sort of call gives.
  outcome instanceof Promise ? outcome.then(next as (result: unknown) => T) : next(outcome as never);
