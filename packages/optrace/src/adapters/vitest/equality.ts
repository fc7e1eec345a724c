import { isOpError } from "../../error/layer.ts";
import { hasMethod, isResult, read } from "../../safe-read.ts";

/** The part of a matcher's `this` that we use. */
export interface MatcherContext extends Comparer {
  readonly isNot?: boolean | undefined;
  readonly customTesters: Tester[];
  readonly utils: { readonly iterableEquality: Tester; stringify(value: unknown): string };
}

export interface Comparer {
  equals(a: unknown, b: unknown, testers?: Tester[]): boolean;
}

/** Says whether two values are equal, or returns undefined to leave it to the others. */
export type Tester = (this: Comparer, a: unknown, b: unknown, testers: Tester[]) => boolean | undefined;

const isSecret = (value: unknown): value is { reveal(): unknown } =>
  hasMethod(value, "reveal") && hasMethod(value, "redact");

/** A secret has no properties to compare, so any two would be equal. */
const secretEquality: Tester = function (a, b, testers) {
  if (!isSecret(a) || !isSecret(b)) return undefined;
  return this.equals(a.reveal(), b.reveal(), testers);
};

/** As `toEqual` compares. */
export const equal = (state: MatcherContext, actual: unknown, expected: unknown): boolean =>
  state.equals(actual, expected, [...state.customTesters, secretEquality, state.utils.iterableEquality]);

/** The parts of an error or a Result that are compared. Left to the runners, a Result would be compared without testers. */
function partsOf(value: unknown): unknown[] | undefined {
  if (isOpError(value)) return ["OpError", value.code, value.fields, read(value, "errors")];
  if (isResult(value)) return value.isOk() ? ["Ok", value.value] : ["Err", value.error];
  return undefined;
}

/** The pairs that are being compared. A value may contain itself, and the runners do not detect a cycle through a tester. */
const open: [unknown, unknown][] = [];

/**
 * For `expect.addEqualityTesters([equalityTester])`. Two OpErrors are equal if their codes, their fields and, for joins,
 * their members are; Ops and causes do not count. Two Results, or two secrets, are equal if they hold the same.
 *
 * @example
 * import { expect } from "vitest";
 *
 * expect.addEqualityTesters([equalityTester]);
 */
export const equalityTester: Tester = function (a, b, testers) {
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  if (!ours || !theirs) return secretEquality.call(this, a, b, testers);
  if (open.some(([left, right]) => left === a && right === b)) return true;
  open.push([a, b]);
  try {
    return ours.every((part, index) => this.equals(part, theirs[index], testers));
  } finally {
    open.pop();
  }
};
