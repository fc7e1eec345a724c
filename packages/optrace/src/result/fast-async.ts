import { Err, Ok, type Result, ResultAsync } from "neverthrow";
import type { AnyResult } from "./types.ts";

type Callback = (value: never) => unknown;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";

const toOk = (value: unknown): AnyResult => new Ok(value);
const toErr = (error: unknown): AnyResult => new Err(error);

const box = (value: unknown, as: typeof toOk): unknown =>
  isThenable(value) ? Promise.resolve(value).then(as) : as(value);

const toStep = (result: AnyResult): IteratorResult<unknown> =>
  result.isOk() ? { done: true, value: result.value } : { done: false, value: result };

/** neverthrow's own field. A private one of ours could not be read through a proxy, as in Vue's state. */
const promiseOf = (result: FastResultAsync): Promise<AnyResult> =>
  (result as unknown as { _promise: Promise<AnyResult> })._promise;

const chain = (result: FastResultAsync, next: (result: AnyResult) => unknown): never =>
  new FastResultAsync(promiseOf(result).then(next) as Promise<AnyResult>) as never;

/** The promise inside one of ours, which saves the two ticks that a thenable costs; anything else as it is. */
export const unwrap = (outcome: unknown): unknown =>
  outcome instanceof FastResultAsync ? promiseOf(outcome) : outcome;

/**
 * A ResultAsync that behaves the same but uses native promises: neverthrow is compiled to ES2015, where each
 * `map`, `mapErr`, `orElse` and `yield*` runs a generator and costs microseconds.
 * Users see it as a ResultAsync, so its own signatures only have to fit under those.
 */
class FastResultAsync extends ResultAsync<unknown, unknown> {
  override map(fn: Callback): never {
    return chain(this, (result) => (result.isOk() ? box(fn(result.value as never), toOk) : result));
  }

  override mapErr(fn: Callback): never {
    return chain(this, (result) => (result.isOk() ? result : box(fn(result.error as never), toErr)));
  }

  override andThen(fn: Callback): never {
    return chain(this, (result) => (result.isOk() ? unwrap(fn(result.value as never)) : result));
  }

  override orElse(fn: Callback): never {
    return chain(this, (result) => (result.isOk() ? result : unwrap(fn(result.error as never))));
  }

  override [Symbol.asyncIterator](): never {
    return new OneStep(promiseOf(this)) as never;
  }
}

/** What `yield*` reads: it returns the value, or yields the Err. */
class OneStep {
  #promise: Promise<AnyResult> | undefined;

  constructor(promise: Promise<AnyResult>) {
    this.#promise = promise;
  }

  next(): Promise<IteratorResult<unknown>> {
    const promise = this.#promise;
    this.#promise = undefined;
    return promise ? promise.then(toStep) : this.return(undefined);
  }

  // close.ts counts on the value being handed back.
  return(value: unknown): Promise<IteratorResult<unknown>> {
    this.#promise = undefined;
    return Promise.resolve({ done: true, value });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

/** A ResultAsync of a Result or of a promise of one. The caller's signature gives it its types. */
export const resultAsync = <T, E>(result: AnyResult | Promise<AnyResult>): ResultAsync<T, E> =>
  new FastResultAsync(Promise.resolve(result)) as ResultAsync<unknown, unknown> as ResultAsync<T, E>;

/** A Result whose types the caller's signature vouches for. */
export const typed = <T, E>(result: AnyResult): Result<T, E> => result as Result<T, E>;
