// The signatures that give advice must accept all that plain ones would.
import { expectTypeOf, test } from "vitest";
import { boundary, type Boundary } from "../adapters/boundary/index.ts";
import {
  type Context,
  group,
  ok,
  type OkOf,
  type Outcome,
  recover,
  type Result,
  type ResultAsync,
  type Scope,
  scope,
  sticky,
  type Sticky,
  TimedOut,
  type Unexpected,
} from "../index.ts";

declare const slow: ResultAsync<number, TimedOut>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what an untyped module returns
declare const untyped: any;
const edge = boundary({ logger: console });

test("a generic outcome passes", () => {
  const run = <R extends Outcome>(body: () => R): Promise<OkOf<R>> => edge.run(body);
  const one = <T, E extends TimedOut>(task: () => ResultAsync<T, E>) => group({ task });
  const all = <Tasks extends Record<string, () => Outcome>>(tasks: Tasks) => group(tasks);
  const orDefault = <T>(value: T) => recover(TimedOut, () => ok(value));
  const orSync = <R extends Result<number, never>>(make: () => R) => recover(TimedOut, make);
  const orAny = <R extends Outcome>(make: () => R) => recover(TimedOut, make);
  const start = <E extends TimedOut>(s: Scope<E>, task: () => ResultAsync<number, E>) => s.go(task);
  const keep = <E extends TimedOut, R extends Outcome<E>>(out: Sticky<E>, call: () => R) => out.run(call);

  expectTypeOf(run(() => slow)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(one(() => slow)).toExtend<ResultAsync<{ task: number }, unknown>>();
  expectTypeOf(all({ a: () => slow }).map(({ a }) => a)).toExtend<ResultAsync<number, unknown>>();
  expectTypeOf(slow.orElse(orDefault("a"))).toEqualTypeOf<ResultAsync<number | string, never>>();
  expectTypeOf(slow.orElse(orSync(() => ok(1)))).toEqualTypeOf<ResultAsync<number, never>>();
  expectTypeOf(orAny(() => slow)).toBeFunction();
  expectTypeOf(scope((s: Scope<TimedOut>) => ok(start(s, () => slow)))).toExtend<
    ResultAsync<void, unknown>
  >();
  expectTypeOf(keep(sticky<TimedOut>(), () => slow)).toEqualTypeOf<Promise<number | undefined>>();
});

test("any, never and a list of tasks pass", () => {
  const fail = (): never => {
    throw new Error();
  };
  void edge.run(() => untyped);
  void edge.run(fail);
  void group(untyped);
  void group({ a: () => untyped, b: fail });
  void group([]);
  void sticky().run(() => untyped);
  recover(TimedOut, () => untyped);
  recover(TimedOut, fail);
  expectTypeOf(group([1, 2].map(() => () => slow))).toEqualTypeOf<
    ResultAsync<number[], TimedOut | Unexpected>
  >();
});

test("the functions can be passed on, and their types implemented", () => {
  type Task = (context: Context) => Outcome<TimedOut>;
  void scope((s: Scope<TimedOut>) => {
    const go: (task: Task) => void = s.go;
    [() => slow].forEach(s.go);
    const first: Parameters<typeof s.go>[0] = () => slow;
    s.go(first);
    return ok(go(() => slow));
  });
  const run: (outcome: () => Outcome) => Promise<unknown> = edge.run;
  const wrapped: Boundary = { run: (outcome, context) => edge.run(outcome, context) };
  const logged = (s: Scope<TimedOut>): Scope<TimedOut> => ({ ...s, go: (task) => s.go(task) });
  const forward = (...args: Parameters<Boundary["run"]>) => edge.run(...args);
  const typed: Boundary["run"] = <R extends Outcome>(outcome: R | (() => R)) => edge.run(outcome);
  const fake: Pick<Sticky, "run" | "runSync"> = {
    run: async <R extends Outcome>(_call: (context: Context) => R) => undefined,
    runSync: <R extends Result<unknown, unknown> | Generator>(_call: (context: Context) => R) => undefined,
  };
  expectTypeOf([fake, run, wrapped, logged, forward, typed]).toBeArray();
});
