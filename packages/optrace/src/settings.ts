// What all copies of the package in a process share. A key may be added but never renamed or given another meaning.
import type { Kind } from "./kind.ts";

export interface Shared {
  classify?: ((thrown: unknown) => Kind | undefined) | undefined;
  scrub?: ((text: string) => string) | undefined;
  /** It is given OpErrors only. */
  onLateError?: ((error: never) => unknown) | undefined;
  /** Told of each failure that a boundary logs, as boundary/listeners.ts says. The list is replaced, never changed. */
  failureListeners?: readonly ((...told: never) => unknown)[] | undefined;
  /** How much work goes on after its caller has moved on, and who waits for its end. */
  late?: { pending: number; onIdle?: () => void };
}

/** One object for the process. It is changed in place and never replaced, so a read is a single load. */
export const shared: Shared = /* @__PURE__ */ (() =>
  ((globalThis as Record<symbol, Shared | undefined>)[Symbol.for("optrace.shared")] ??= {}))();
