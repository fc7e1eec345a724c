import { explainTree } from "../../error/explain.ts";
import { isThenable } from "../../result/fast-async.ts";
import type { AnyResult } from "../../result/types.ts";

/** The part of a matcher's `this` that we use. */
export interface State extends Comparer {
  readonly isNot?: boolean | undefined;
  readonly customTesters: Tester[];
  readonly utils: { readonly iterableEquality: Tester; stringify(value: unknown): string };
}

export interface Comparer {
  equals(a: unknown, b: unknown, testers?: Tester[]): boolean;
}

/** Says whether two values are equal, or gives undefined to leave it to the others. */
export type Tester = (this: Comparer, a: unknown, b: unknown, testers: Tester[]) => boolean | undefined;

/** What a matcher gives. `actual` and `expected` make the diff. */
export interface Verdict {
  pass: boolean;
  message: () => string;
  actual?: unknown;
  expected?: unknown;
}

/** A verdict whose message says what was wanted and shows the value or the error's tree. */
export function verdict(state: State, pass: boolean, wanted: string, result: AnyResult): Verdict {
  const got = (): string =>
    result.isOk()
      ? `an Ok of ${state.utils.stringify(result.value)}`
      : `this error:\n\n${explainTree(result.error)}\n`;
  return { pass, message: () => `expected ${state.isNot ? "anything but " : ""}${wanted}, but got ${got()}` };
}

/** Fails with or without `.not`: a forgotten `await` must not pass for a Result of the other sort. */
export const wrongSubject = (state: State, wanted: string, received: unknown): Verdict => ({
  pass: state.isNot === true,
  message: () =>
    isThenable(received)
      ? `expected ${wanted}, but got a promise or a ResultAsync: await it, or use .resolves`
      : `expected ${wanted}, but got ${state.utils.stringify(received)}`,
});
