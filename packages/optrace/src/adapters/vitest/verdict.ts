import { explainTree } from "../../error/explain.ts";
import { read } from "../../safe-read.ts";
import { isThenable } from "../../result/fast-async.ts";
import type { AnyResult } from "../../result/types.ts";

type Tester = (this: Pick<State, "equals">, a: unknown, b: unknown, testers: Tester[]) => boolean | undefined;

/** The part of a matcher's `this` that we use. */
export interface State {
  readonly isNot: boolean;
  readonly customTesters: Tester[];
  equals(a: unknown, b: unknown, testers?: Tester[]): boolean;
  readonly utils: { readonly iterableEquality: Tester; stringify(value: unknown): string };
}

/** What a matcher gives. `actual` and `expected` make the diff. */
export interface Verdict {
  pass: boolean;
  message: () => string;
  actual?: unknown;
  expected?: unknown;
}

const isSecret = (value: unknown): value is { reveal(): unknown } =>
  typeof read(value, "reveal") === "function" && typeof read(value, "redact") === "function";

/** A secret has no properties to compare, so any two would be equal. */
const secretEquality: Tester = function (a, b, testers) {
  if (!isSecret(a) || !isSecret(b)) return undefined;
  return this.equals(a.reveal(), b.reveal(), testers);
};

/** As `toEqual` compares. */
export const equal = (state: State, actual: unknown, expected: unknown): boolean =>
  state.equals(actual, expected, [...state.customTesters, secretEquality, state.utils.iterableEquality]);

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
  pass: state.isNot,
  message: () =>
    isThenable(received)
      ? `expected ${wanted}, but got a promise or a ResultAsync: await it, or use .resolves`
      : `expected ${wanted}, but got ${state.utils.stringify(received)}`,
});
