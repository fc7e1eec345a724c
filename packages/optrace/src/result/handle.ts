// The ways to deal with an Err: match on it, recover from it, throw it or ignore it.
import { Err, type Result, type ResultAsync } from "neverthrow";
import { toOpError } from "../error/define/wrap.ts";
import { isOpError, layerOf } from "../error/layer.ts";
import { hidesUnsafeWork } from "../error/read/retryable.ts";
import type { Definition, OpError } from "../error/types.ts";
import { checkName, misuse } from "../misuse.ts";
import { reportLateOrPrint } from "../report/late.ts";
import { isResult } from "../safe-read.ts";
import type { Advised, Checked, CheckedSync, OnlyIfFine } from "./body-types.ts";
import { isThenable, resultAsync } from "./fast-async.ts";
import { begin } from "./settle.ts";
import type { AnyResult, ErrOf, OkOf } from "./types.ts";

/** The errors of `E` that can have a code or Kind outside `V`. */
type Lacking<E, Key extends "code" | "kind", V> = E extends OpError ? (E[Key] extends V ? never : E) : never;

// Keyed by remapping, which visits each error once. Filtering the union for each code would be quadratic.
type Handlers<E extends OpError, Key extends "code" | "kind"> = {
  [Each in E as Each[Key]]: (error: Each) => unknown;
};
/** The advice for handlers that leave something out. It works as `Checked` does. */
type Missing<Keys extends string, H> = unknown extends H
  ? object
  : { readonly optraceAdvice: `add a handler for ${Exclude<Keys, keyof H>}` };
type Impossible<H, V> = { [K in Exclude<keyof H, V>]: `${K & string} cannot happen here` };
type Closed<E extends OpError> = string extends E["code"]
  ? "any code can happen here: pass otherwise"
  : unknown;
type Given<Handler> = Handler extends (error: never) => infer R ? R : never;
type Returned<H> = Given<H[keyof H]>;

type Handler = (error: never) => unknown;

function dispatch(
  key: "code" | "kind",
  value: unknown,
  handlers: Record<string, Handler | undefined>,
  otherwise?: Handler,
): unknown {
  const error = toOpError(value);
  const handler = (Object.hasOwn(handlers, error[key]) && handlers[error[key]]) || otherwise;
  if (!handler) throw new TypeError(`optrace: no handler for the ${key} ${error[key]}`, { cause: error });
  // The signatures below pair each handler with the errors of its key.
  return handler(error as never);
}

/**
 * Calls the handler for the error's code, and returns what it returns. It looks at the outermost code only, which
 * for a join is `MULTIPLE`. A code that is left out, or that cannot happen, does not compile.
 *
 * @example
 * declare const error: Invalid | Unexpected;
 * const text = matchError(error, {
 *   INVALID: ({ fields }) => `${fields.issues.length} problems`,
 *   UNEXPECTED: () => "Sorry.",
 * });
 */
export function matchError<E extends OpError, H extends Handlers<E, "code"> | Missing<E["code"], H>>(
  this: Advised<H>,
  error: E,
  handlers: H & Impossible<H, E["code"]> & Closed<E>,
): Returned<H>;
/** Calls the handler for the error's outermost code, or `otherwise` with the errors that are left. */
export function matchError<E extends OpError, H extends Partial<Handlers<E, "code">>, R>(
  error: E,
  handlers: H & Partial<Handlers<E, "code">> & Impossible<H, E["code"]>,
  otherwise: (error: Lacking<E, "code", keyof H>) => R,
): Returned<H> | R;
export function matchError(error: unknown, handlers: Record<string, Handler>, otherwise?: Handler): unknown {
  return dispatch("code", error, handlers, otherwise);
}

/**
 * Calls the handler for the error's Kind, and returns what it returns. A Kind that is left out, or that cannot
 * happen, does not compile.
 *
 * @example
 * declare const error: Invalid | TimedOut | Unexpected;
 * const advice = matchKind(error, { invalid_argument: () => "Check your input." }, () => "Try again later.");
 */
export function matchKind<E extends OpError, H extends Handlers<E, "kind"> | Missing<E["kind"], H>>(
  this: Advised<H>,
  error: E,
  handlers: H & Impossible<H, E["kind"]>,
): Returned<H>;
/** Calls the handler for the error's Kind, or `otherwise` with the errors that are left. */
export function matchKind<E extends OpError, H extends Partial<Handlers<E, "kind">>, R>(
  error: E,
  handlers: H & Partial<Handlers<E, "kind">> & Impossible<H, E["kind"]>,
  otherwise: (error: Lacking<E, "kind", keyof H>) => R,
): Returned<H> | R;
export function matchKind(error: unknown, handlers: Record<string, Handler>, otherwise?: Handler): unknown {
  return dispatch("kind", error, handlers, otherwise);
}

/** The condition makes editors show the union itself. */
type Remaining<E, Handled extends OpError, R> = never extends R
  ? Exclude<E, { readonly code: Handled["code"] }> | ErrOf<R>
  : never;

/**
 * Returns a callback for `.orElse` that handles one definition's errors and takes its code out of the error type. It
 * looks at the outermost code only. Other errors pass unchanged, and a throw is left to the enclosing `op`.
 *
 * If the handled error carries a failed undo or cleanup, it also goes to `onLateError`.
 *
 * @example
 * declare const price: ResultAsync<number, TimedOut | Unexpected>;
 * const withDefault = price.orElse(recover(TimedOut, () => ok(0))); // ResultAsync<number, Unexpected>
 */
export function recover<Handled extends OpError, R extends CheckedSync<R>>(
  definition: Definition<Handled>,
  handler: (error: Handled) => R,
  ...none: OnlyIfFine<R>
): <E>(error: E) => Result<OkOf<R>, Remaining<E, Handled, R>>;
/** As above, with an asynchronous handler, for the `.orElse(…)` of a ResultAsync. */
export function recover<Handled extends OpError, R extends Checked<R>>(
  this: Advised<R>,
  definition: Definition<Handled>,
  handler: (error: Handled) => R,
): <E>(
  error: E,
) => Result<OkOf<R>, Remaining<E, Handled, R>> | ResultAsync<OkOf<R>, Remaining<E, Handled, R>>;
export function recover(
  definition: Definition,
  handler: (error: OpError) => unknown,
  ..._none: unknown[]
): (error: unknown) => unknown {
  if (typeof definition?.code !== "string")
    throw misuse("recover's first argument", "a definition", definition);
  return (error) => {
    const layer = layerOf(error);
    if (layer?.origin.spec.code !== definition.code) return new Err(error);
    if (hidesUnsafeWork(error)) reportLateOrPrint(layer.self);
    const begun = begin(handler(layer.self));
    return begun instanceof Promise ? resultAsync(begun as Promise<AnyResult>) : begun;
  };
}

/**
 * Returns a Result's value, or throws its error. Use it at start-up and in tests.
 *
 * @example
 * const url = must(attemptSync(() => new URL("https://example.com")));
 */
export function must<R extends AnyResult>(result: R): OkOf<R>;
/** Returns a promise of a ResultAsync's value, which rejects with its error. */
export function must<R extends ResultAsync<unknown, unknown> | PromiseLike<AnyResult>>(
  result: R,
): Promise<OkOf<R>>;
export function must(result: unknown): unknown {
  if (isThenable(result)) return Promise.resolve(result).then((settled) => must(settled as AnyResult));
  if (!isResult(result)) throw misuse("must's argument", "a Result", result);
  if (result.isOk()) return result.value;
  const { error } = result;
  // It may be an inner layer that has no own `stack`, which Node needs to print it. See `ownNewestStack`.
  if (isOpError(error)) Reflect.set(error, "stack", error.stack);
  throw error;
}

/**
 * Discards a Result on purpose, in a way that the lint rules accept. The reason is for the next reader, and must not
 * be empty.
 *
 * @example
 * declare const warmCache: () => ResultAsync<void, Unexpected>;
 * ignore(await warmCache(), "a cold cache is only slower");
 */
export function ignore(
  _result:
    | Result<unknown, unknown>
    | ResultAsync<unknown, unknown>
    | PromiseLike<AnyResult>
    | readonly AnyResult[]
    | undefined,
  reason: string,
): void {
  checkName("the reason to ignore a Result", reason);
}
