import { Err, Ok, type ResultAsync } from "neverthrow";
import { LazyAbort } from "../abort.ts";
import type { Unexpected } from "../error/define/built-in.ts";
import { withSecondary } from "../error/define/wrap.ts";
import type { OpError } from "../error/types.ts";
import type { Advised, CheckedFor, CheckedSyncFor } from "../result/body-types.ts";
import { resultAsync } from "../result/fast-async.ts";
import { settle, type Settled, settleSync } from "../result/settle.ts";
import type { OkOf } from "../result/types.ts";
import type { Context } from "./context.ts";

/** The error as state. After the first failure, further calls do nothing and give undefined. */
export interface Sticky<E extends OpError = OpError> {
  /**
   * Calls `fn` once the earlier calls have ended, and returns its value. Do not await one call inside another. Never
   * rejects.
   */
  readonly run: <R extends CheckedFor<E | Unexpected, R>>(
    this: Advised<R>,
    fn: (context: Context) => R,
  ) => Promise<OkOf<R> | undefined>;
  /** Calls a synchronous `fn` now, and gives its value. Never throws. */
  readonly runSync: <R extends CheckedSyncFor<E | Unexpected, R>>(
    this: Advised<R>,
    fn: (context: Context) => R,
  ) => OkOf<R> | undefined;
  /** The first failure so far. */
  readonly error: E | Unexpected | undefined;
  /** Waits until no call is under way, those that calls make included, and gives the first failure. */
  readonly result: () => ResultAsync<void, E | Unexpected>;
}

/**
 * Remembers the first failure of a series of calls. After it, further calls do nothing and return `undefined`, so
 * you check once at the end. `E` lists the errors that the calls may return, beside `UNEXPECTED`.
 *
 * @example
 * declare const write: (text: string) => Promise<void>;
 *
 * const out = sticky<never>();
 * for (const part of ["head", "body", "foot"]) await out.run(() => attempt(() => write(part)));
 * const written = await out.result();
 */
export function sticky<E extends OpError = OpError>(): Sticky<E> {
  const context = new LazyAbort();
  let error: OpError | undefined;
  let pending: Promise<unknown> | undefined;

  const note = (result: Settled): unknown => {
    if (result.isOk()) return result.value;
    error = error ? withSecondary(error, result.error) : result.error;
    return undefined;
  };
  const call = async (fn: (context: Context) => unknown): Promise<unknown> => {
    if (error) return undefined;
    const result = settle(() => fn(context));
    return note(result instanceof Promise ? await result : result);
  };
  const outcome = async (): Promise<Settled> => {
    let awaited;
    do await (awaited = pending);
    while (awaited !== pending);
    return error ? new Err(error) : new Ok(undefined);
  };

  // `note` gives the value of the callback's own Result, and keeps only errors that the callbacks may give.
  return {
    run(fn) {
      const before = pending;
      const value = pending ? pending.then(() => call(fn)) : call(fn);
      // `fn` may have made calls of its own by now.
      pending = pending === before ? value : Promise.all([pending, value]).then(() => {});
      return value as Promise<never>;
    },
    runSync: (fn) => (error ? undefined : (note(settleSync(() => fn(context))) as never)),
    get error() {
      return error as E | undefined;
    },
    result: () => resultAsync(outcome()),
  };
}
