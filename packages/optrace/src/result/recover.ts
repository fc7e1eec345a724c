import { Err, type Result, type ResultAsync } from "neverthrow";
import { tellOrPrint } from "../error/late.ts";
import { layerOf } from "../error/layer.ts";
import { misuse } from "../error/misuse.ts";
import { hidesUnsafeWork } from "../error/repeat.ts";
import type { Definition, OpError } from "../error/types.ts";
import { resultAsync } from "./fast-async.ts";
import { begin } from "./settle.ts";
import type { AnyResult, ErrOf, OkOf, Outcome, SyncOutcome } from "./types.ts";

type Remaining<E, Handled extends OpError, R> = Exclude<E, { readonly code: Handled["code"] }> | ErrOf<R>;

/**
 * For `.orElse(…)`: handles the errors whose outermost code is the definition's, and takes that code out of the union.
 * Other errors pass unchanged. As with any neverthrow callback, a throw is left to the enclosing `op`.
 * An error on which a failed undo or cleanup rides also goes to `onLateError`, since the handler is not about that.
 */
export function recover<Handled extends OpError, R extends SyncOutcome>(
  definition: Definition<Handled>,
  handler: (error: Handled) => R,
): <E>(error: E) => Result<OkOf<R>, Remaining<E, Handled, R>>;
/** As above, with an asynchronous handler, for the `.orElse(…)` of a ResultAsync. */
export function recover<Handled extends OpError, R extends Outcome>(
  definition: Definition<Handled>,
  handler: (error: Handled) => R,
): <E>(
  error: E,
) => Result<OkOf<R>, Remaining<E, Handled, R>> | ResultAsync<OkOf<R>, Remaining<E, Handled, R>>;
export function recover(
  definition: Definition,
  handler: (error: OpError) => unknown,
): (error: unknown) => unknown {
  if (typeof definition?.code !== "string")
    throw misuse("recover's first argument", "a definition", definition);
  return (error) => {
    const layer = layerOf(error);
    if (layer?.origin.spec.code !== definition.code) return new Err(error);
    if (hidesUnsafeWork(error)) tellOrPrint(layer.self);
    const begun = begin(handler(layer.self));
    return begun instanceof Promise ? resultAsync(begun as Promise<AnyResult>) : begun;
  };
}
