import { LazyAbort } from "../abort.ts";
import { follow } from "./follow.ts";

/** What every task and step is given beside its value. */
export interface Context {
  /** Aborted when the work is no longer wanted. Cancellation is cooperative: pass it on, or check it. */
  readonly signal: AbortSignal;
}

/** The context of work that nothing can abort. An AbortController costs microseconds, so it is made only if read. */
export class Idle implements Context {
  #signal: AbortSignal | undefined;

  get signal(): AbortSignal {
    return (this.#signal ??= new AbortController().signal);
  }
}

export const contextOf = (signal: AbortSignal | undefined): Context => (signal ? { signal } : new Idle());

/** A context that we can abort. Once its signal is read it also follows the caller's, even after the work has ended. */
export class Abortable extends LazyAbort {
  readonly context: Context;

  constructor(parent: AbortSignal | undefined) {
    super();
    const signal = (): AbortSignal => {
      if (parent && !this.aborted) follow(parent, this);
      parent = undefined;
      return this.signal;
    };
    // An own getter, so that `{ ...context }` keeps the signal.
    this.context = {
      get signal() {
        return signal();
      },
    };
  }
}
