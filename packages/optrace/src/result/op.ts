import type { Result, ResultAsync } from "neverthrow";
import type { Definition } from "../error/types.ts";
import { caller, syncCaller, withFields, withFieldsLater } from "./call.ts";
import { typed } from "./fast-async.ts";
import type {
  AdoptOption,
  FailureOf,
  MustReturn,
  MustReturnNow,
  OkOf,
  Outcome,
  SyncOutcome,
} from "./types.ts";

/** Options of `op` and `opSync`. */
export interface OpOptions<Args extends unknown[]> {
  /** Fields for operators, from the call's arguments. It is called on failure only. */
  fields?: (...args: Args) => object;
}

const withName = <F>(value: string, fn: F): F => Object.defineProperty(fn, "name", { value });

/**
 * Names a function. The result takes the body's parameters, gives a ResultAsync, and never throws or rejects.
 * An Err gains the Op and keeps its type. A throw, or an Err that is no OpError, becomes `UNEXPECTED` unless it is adopted.
 * The body may be a generator, in which `yield*` gives a Result's value or leaves with its error.
 */
export function op<
  This,
  Args extends unknown[],
  R extends Outcome | MustReturn,
  Adopted extends Definition = never,
>(
  name: string,
  body: (this: This, ...args: Args) => R,
  options?: NoInfer<OpOptions<Args>> & AdoptOption<Adopted>,
): (this: This, ...args: Args) => ResultAsync<OkOf<R>, FailureOf<R, Adopted>> {
  const call = caller(name, body, options?.adopt);
  const fields = options?.fields;
  return withName(
    name,
    fields
      ? function (...args) {
          return withFieldsLater(call.apply(this, args), () => fields.apply(this, args));
        }
      : // The signature gives its Results their types.
        (call as never),
  );
}

/** As `op`, for a synchronous body: it gives a Result. An async body does not compile. */
export function opSync<
  This,
  Args extends unknown[],
  R extends SyncOutcome | MustReturnNow,
  Adopted extends Definition = never,
>(
  name: string,
  body: (this: This, ...args: Args) => R,
  options?: NoInfer<OpOptions<Args>> & AdoptOption<Adopted>,
): (this: This, ...args: Args) => Result<OkOf<R>, FailureOf<R, Adopted>> {
  const call = syncCaller(name, body, options?.adopt);
  const fields = options?.fields;
  return withName(
    name,
    fields
      ? function (...args) {
          return typed(withFields(call.apply(this, args), () => fields.apply(this, args)));
        }
      : // The signature gives its Results their types.
        (call as never),
  );
}
