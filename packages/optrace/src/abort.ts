interface Watch {
  readonly listeners: Set<() => void>;
  readonly notify: () => void;
}

const watches = /* @__PURE__ */ new WeakMap<AbortSignal, Watch>();

/** In a function of its own, or `notify` would keep the first listener for as long as the signal lives. */
function newWatch(): Watch {
  const listeners = new Set<() => void>();
  return { listeners, notify: () => listeners.forEach((each) => each()) };
}

/**
 * Calls the listener on abort, and gives the function that stops listening. However many calls share a signal,
 * it has one listener of ours, and none once they end. `AbortSignal.any` would leak on Node 20.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (!signal) return () => {};
  let watch = watches.get(signal);
  if (!watch) watches.set(signal, (watch = newWatch()));
  const { listeners, notify } = watch;
  if (!listeners.size) signal.addEventListener("abort", notify);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener("abort", notify);
  };
}

/** An AbortController costs microseconds, so this makes one only if its signal is read. The first reason stays. */
export class LazyAbort {
  #controller: AbortController | undefined;
  #aborted: { readonly reason: unknown } | undefined;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#aborted) this.#controller.abort(this.#aborted.reason);
    return this.#controller.signal;
  }

  get aborted(): boolean {
    return this.#aborted !== undefined;
  }

  abort(reason?: unknown): void {
    this.#aborted ??= { reason };
    this.#controller?.abort(reason);
  }
}
