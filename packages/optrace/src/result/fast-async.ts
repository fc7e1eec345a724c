import { Err, Ok, type Result, ResultAsync } from "neverthrow";
import { hasMethod } from "../safe-read.ts";
import type { AnyResult } from "./types.ts";

type Callback = (value: never) => unknown;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";

/** It goes by shape, as `isResult` does. */
export const isResultAsync = (value: unknown): value is PromiseLike<unknown> =>
  isThenable(value) && hasMethod(value, "andThen");

const toOk = (value: unknown): AnyResult => new Ok(value);
const toErr = (error: unknown): AnyResult => new Err(error);

const box = (value: unknown, as: typeof toOk): unknown =>
  isThenable(value) ? Promise.resolve(value).then(as) : as(value);

const toStep = (result: AnyResult): IteratorResult<unknown> =>
  result.isOk() ? { done: true, value: result.value } : { done: false, value: result };

const chain = (result: FastResultAsync, next: (result: AnyResult) => unknown): FastResultAsync =>
  // Each `next` returns a Result or a promise of one.
  new FastResultAsync(result._promise.then(next) as Promise<AnyResult>);

/** The native promise inside a FastResultAsync, which is two ticks faster to await. Anything else is returned as it is. */
export const unwrap = (outcome: unknown): unknown =>
  outcome instanceof FastResultAsync ? outcome._promise : outcome;

/**
 * A ResultAsync that behaves the same but uses native promises: neverthrow is compiled to ES2015, where each
 * `map`, `mapErr`, `orElse` and `yield*` runs a generator and costs microseconds.
 * It inherits without `extends`, since calling the base's constructor would add a tenth to each Op.
 */
class FastResultAsync {
  /** neverthrow's own field. A private field could not be read through a proxy, as in Vue's state. */
  declare readonly _promise: Promise<AnyResult>;

  constructor(promise: Promise<AnyResult>) {
    this._promise = promise;
  }

  map(fn: Callback): FastResultAsync {
    return chain(this, (result) => (result.isOk() ? box(fn(result.value as never), toOk) : result));
  }

  mapErr(fn: Callback): FastResultAsync {
    return chain(this, (result) => (result.isOk() ? result : box(fn(result.error as never), toErr)));
  }

  andThen(fn: Callback): FastResultAsync {
    return chain(this, (result) => (result.isOk() ? unwrap(fn(result.value as never)) : result));
  }

  orElse(fn: Callback): FastResultAsync {
    return chain(this, (result) => (result.isOk() ? result : unwrap(fn(result.error as never))));
  }

  [Symbol.asyncIterator](): OneStep {
    return new OneStep(this._promise);
  }

  static {
    Object.setPrototypeOf(this.prototype, ResultAsync.prototype);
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

/** A ResultAsync of a native promise of a Result. The caller's signature gives it its types. */
export const fromNative = <T, E>(promise: Promise<AnyResult>): ResultAsync<T, E> =>
  new FastResultAsync(promise) as unknown as ResultAsync<T, E>;

/** As `fromNative`, for a Result as well. */
export const resultAsync = <T, E>(result: AnyResult | Promise<AnyResult>): ResultAsync<T, E> =>
  fromNative(Promise.resolve(result));

/** As `instanceof`, but false for a subclass. Unlike `instanceof`, it lets V8 optimise a short-lived Ok away. */
export const isExactly = <T>(value: unknown, type: abstract new (...args: never) => T): value is T =>
  (value as object | undefined)?.constructor === type;

/** Casts a Result to the types that the caller's signature declares. */
export const typed = <T, E>(result: AnyResult): Result<T, E> => result as Result<T, E>;
