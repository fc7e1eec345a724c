// The matchers, for vitest and Jest alike.
import { err } from "neverthrow";
import { layerOf } from "../../error/layer.ts";
import { misuse } from "../../error/misuse.ts";
import { ops } from "../../error/ops.ts";
import { hasOp, parsePattern } from "../../error/pattern.ts";
import { read } from "../../safe-read.ts";
import { isResult } from "../../result/settle.ts";
import { isError } from "../../report/logged.ts";
import { equal } from "./equality.ts";
import { type State, type Verdict, verdict, wrongSubject } from "./verdict.ts";

export function toBeOk(this: State, received: unknown, ...value: unknown[]): Verdict {
  if (!isResult(received)) return wrongSubject(this, "a Result", received);
  if (!value.length || received.isErr()) return verdict(this, received.isOk(), "an Ok", received);
  const [actual, expected] = [received.value, value[0]];
  const wanted = `an Ok of ${this.utils.stringify(expected)}`;
  return { ...verdict(this, equal(this, actual, expected), wanted, received), actual, expected };
}

export function toBeErr(this: State, received: unknown, ...args: unknown[]): Verdict {
  if (!isResult(received)) return wrongSubject(this, "a Result", received);
  if (!args.length) return verdict(this, received.isErr(), "an Err", received);
  const [definition, expected] = args;
  const code = read(definition, "code");
  if (typeof definition !== "function" || typeof code !== "string")
    throw misuse("toBeErr's first argument", "a definition, from defineError", definition);
  const origin = received.isErr() ? layerOf(received.error)?.origin : undefined;
  const pass = origin?.spec.code === code;
  if (!pass || expected == null) return verdict(this, pass, `the Err ${code}`, received);
  const actual = Object.fromEntries(Object.keys(expected).map((key) => [key, read(origin.fields, key)]));
  const wanted = `the Err ${code} with ${this.utils.stringify(expected)}`;
  return { ...verdict(this, equal(this, actual, expected), wanted, received), actual, expected };
}

export function toHaveOps(this: State, received: unknown, expected: unknown): Verdict {
  const result = isError(received) ? err(received) : received;
  if (!isResult(result) || result.isOk()) return wrongSubject(this, "an Err or an error", received);
  if (Array.isArray(expected)) {
    const actual = ops(result.error);
    const wanted = `the Ops ${JSON.stringify(expected)}`;
    return { ...verdict(this, equal(this, actual, expected), wanted, result), actual, expected };
  }
  // A pattern with an empty step matches nothing, so under `.not` it could never fail.
  if (typeof expected !== "string" || !parsePattern(expected))
    throw misuse("toHaveOps's argument", "a list of Ops or a pattern without an empty step", expected);
  return verdict(this, hasOp(result.error, expected), `Ops that match ${JSON.stringify(expected)}`, result);
}
