// A task's signal outlives the task: a response's body, say, is read after the call that fetched it has returned.
import { type LazyAbort, onAbort } from "../abort.ts";

/** A stand-in for each caller's signal, which so shows no listener of ours between calls. */
const standIns = /* @__PURE__ */ new WeakMap<AbortSignal, AbortSignal>();
/** What must live as long as a task's signal does. Node would collect a timeout's signal that nothing else holds. */
const keptAlive = /* @__PURE__ */ new WeakMap<AbortSignal, unknown>();
let collected: FinalizationRegistry<() => void> | undefined;
const run = (stop: () => void): void => stop();

function standInFor(parent: AbortSignal): AbortSignal {
  let standIn = standIns.get(parent);
  if (standIn) return standIn;
  try {
    // Once for each parent, and not for each task: on Node 20 every call leaves an entry in the parent.
    standIn = AbortSignal.any([parent]);
  } catch {
    // An old runtime, or a polyfill's signal.
    standIn = parent;
  }
  standIns.set(parent, standIn);
  return standIn;
}

/** In a function of its own, so that the listener cannot share a scope with a strong reference to the child. */
const abortLater = (parent: AbortSignal, child: { deref(): LazyAbort | undefined }): (() => void) =>
  onAbort(standInFor(parent), () => child.deref()?.abort(parent.reason));

/** Aborts the child when the parent is aborted, for as long as anything holds the child's signal. */
export function follow(parent: AbortSignal, child: LazyAbort): void {
  if (parent.aborted) return child.abort(parent.reason);
  // Where nothing can be held weakly, the link lasts as long as the parent.
  if (typeof FinalizationRegistry === "undefined") return void abortLater(parent, { deref: () => child });
  keptAlive.set(child.signal, [child, parent]);
  (collected ??= new FinalizationRegistry(run)).register(child, abortLater(parent, new WeakRef(child)));
}
