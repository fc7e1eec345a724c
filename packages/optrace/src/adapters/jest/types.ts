import type { Definition } from "../../error/types.ts";
import type { ExpectedFields, ExpectedValue, Possible } from "../vitest/types.ts";

/** The matchers of `expect(subject)`, where `T` is the subject's type. Each gives `R`: a promise under `.resolves`. */
export interface ResultMatchers<R, T> {
  /** The Result is an Ok, and its value equals `value` if that is given. */
  toBeOk(value?: ExpectedValue<T>): R;
  /** The Result is an Err, whose outermost code is the definition's and whose fields include `fields`, where given. */
  toBeErr<D extends Definition = Definition>(definition?: D & Possible<T, D>, fields?: ExpectedFields<D>): R;
  /** The Err or error has exactly this Op stack, outermost first, or matches this pattern of `hasOp`. */
  toHaveOps(expected: readonly string[] | string): R;
}

/** The same, as in `expect.toBeOk()`. It stands in for a value of any type, as Jest's own `expect.any` does. */
export type AsymmetricResultMatchers = ResultMatchers<never, unknown>;
