import { expectTypeOf, test } from "vitest";
import { Busy, NotFound, Taken } from "../../test/errors.ts";
import {
  type BareJoin,
  breadthFirst,
  breakOnError,
  type Canceled,
  type Context,
  continueOnError,
  depthFirst,
  err,
  group,
  ok,
  op,
  type OpError,
  type Pipeline,
  pipeline,
  type Result,
  type ResultAsync,
  retry,
  reversed,
  type Scope,
  scope,
  step,
  sticky,
  type TimedOut,
  traverse,
  type Unexpected,
  withTimeout,
} from "../index.ts";

const load = op("load", async (id: number) => (id ? ok("doc") : err(NotFound())));
const busy = () => (Math.random() ? ok(true) : err(Busy()));
const { signal } = new AbortController();

test("a pipeline follows its value and gathers its errors", () => {
  const built = pipeline<{ id: number }>("p")
    .check("busy", busy)
    .bind("doc", ({ id }) => load(id))
    .bind("id", ({ id }) => ok(String(id)));
  expectTypeOf(built.run({ id: 1 })).toEqualTypeOf<
    ResultAsync<{ id: string; doc: string }, Busy | NotFound | Unexpected>
  >();
  expectTypeOf(built.step("length", ({ doc }) => ok(doc.length)).run({ id: 1 }, { signal })).toEqualTypeOf<
    ResultAsync<number, Busy | NotFound | Unexpected | Canceled>
  >();
  expectTypeOf(
    pipeline("p")
      .bind("a", () => ok(1))
      .runSync(),
  ).toEqualTypeOf<Result<{ a: number }, Unexpected>>();
  expectTypeOf(ok({ id: 1 }).asyncAndThen(built.run)).toEqualTypeOf<
    ResultAsync<{ id: string; doc: string }, Busy | NotFound | Unexpected>
  >();
  // @ts-expect-error wrong input
  built.run({ id: "1" });
  // @ts-expect-error the step takes another value
  built.step("x", (n: number) => ok(n));
  // @ts-expect-error nothing to add to
  pipeline<number>("p").bind("a", () => ok(1));
});

test("runSync compiles only if nothing waits", () => {
  const start = pipeline<number>("p");
  expectTypeOf(start.step("a", busy, { undo: () => {} }).runSync(1)).toEqualTypeOf<
    Result<boolean, Busy | Unexpected>
  >();
  // @ts-expect-error async step
  start.step("a", load).step("b", busy).runSync(1);
  // @ts-expect-error async undo
  start.step("a", busy, { undo: async () => {} }).runSync(1);
  // @ts-expect-error timeout
  start.step("a", busy, { timeout: 1 }).runSync(1);
  // @ts-expect-error retry
  start.step("a", busy, { retry: { when: (e) => e.code === "BUSY" }, undo: (_done) => {} }).runSync(1);
});

test("step options are typed, and TIMED_OUT comes with a timeout only", () => {
  const start = pipeline<number>("p");
  const retried = start.step("a", (id) => load(id), {
    undo: (doc) => expectTypeOf(doc).toEqualTypeOf<string>(),
    retry: { when: (error) => expectTypeOf(error).toEqualTypeOf<NotFound | Unexpected>() },
  });
  expectTypeOf(retried.run(1)).toEqualTypeOf<ResultAsync<string, NotFound | Unexpected>>();
  const timed = start.step("a", load, { timeout: 5, retry: { when: (error) => error.code === "TIMED_OUT" } });
  expectTypeOf(timed.run(1)).toEqualTypeOf<ResultAsync<string, NotFound | Unexpected | TimedOut>>();
  // @ts-expect-error no such option
  start.step("a", load, { timeout: 1, retries: 3 });
});

test("a pipeline is a step of another", () => {
  const inner = pipeline<number>("inner").step("busy", busy);
  expectTypeOf(pipeline<number>("outer").step("inner", inner).runSync(1)).toEqualTypeOf<
    Result<boolean, Busy | Unexpected>
  >();
  expectTypeOf(
    pipeline<number>("outer")
      .check(
        "inner",
        inner.step("load", () => load(1)),
      )
      .run(1),
  ).toEqualTypeOf<ResultAsync<number, Busy | NotFound | Unexpected>>();
  // @ts-expect-error the inner one takes another value
  pipeline<string>("outer").step("inner", inner);
});

test("a pipeline fits its written-out type", () => {
  const built = pipeline<{ id: number }>("p").bind("doc", ({ id }) => load(id));
  expectTypeOf(built).toExtend<
    Pipeline<{ id: number }, { id: number; doc: string }, NotFound | Unexpected, false>
  >();
  expectTypeOf(built).toExtend<
    Pipeline<{ id: number }, { id: number; doc: string }, NotFound | Unexpected>
  >();
});

test("a walker's errors are those of its steps", () => {
  const subject = { id: 1 };
  const inline = breakOnError(subject, [step("a", ({ id }) => load(id)), step("b", busy)]);
  expectTypeOf(inline).toEqualTypeOf<ResultAsync<{ id: number }, NotFound | Busy | Unexpected>>();
  const steps = [step("a", ({ id }: { id: number }) => load(id)), step("b", busy)];
  expectTypeOf(continueOnError(subject, reversed(steps))).toEqualTypeOf<
    ResultAsync<{ id: number }, BareJoin<NotFound | Busy | Unexpected>>
  >();
  async function* endless() {
    for (;;) yield step("b", busy);
  }
  expectTypeOf(breakOnError(subject, endless(), { signal })).toEqualTypeOf<
    ResultAsync<{ id: number }, Busy | Unexpected | Canceled>
  >();
  for (const order of [depthFirst, breadthFirst]) {
    const walker = order(
      subject.id,
      (n) => [n + 1],
      (n) => step("load", () => load(n)),
    );
    expectTypeOf(breakOnError(subject, walker)).toEqualTypeOf<
      ResultAsync<{ id: number }, NotFound | Unexpected>
    >();
  }
  // @ts-expect-error the steps take another subject
  breakOnError("text", steps);
});

test("group and traverse are typed by position, name and mode", () => {
  expectTypeOf(group([() => load(1), busy])).toEqualTypeOf<
    ResultAsync<[string, boolean], NotFound | Busy | Unexpected>
  >();
  const named = group({ doc: ({ signal }) => load(signal.aborted ? 0 : 1), busy }, { signal, limit: 1 });
  expectTypeOf(named).toEqualTypeOf<
    ResultAsync<{ doc: string; busy: boolean }, NotFound | Busy | Unexpected | Canceled>
  >();
  expectTypeOf(group([({ signal }) => ok(signal.aborted)])).toEqualTypeOf<
    ResultAsync<[boolean], Unexpected>
  >();
  expectTypeOf(traverse([1], load, { limit: 2 })).toEqualTypeOf<
    ResultAsync<string[], NotFound | Unexpected>
  >();
  expectTypeOf(traverse(new Set([1]), (id) => load(id), { onError: "continue" })).toEqualTypeOf<
    ResultAsync<string[], BareJoin<NotFound | Unexpected>>
  >();
  // @ts-expect-error a task that has already started
  group([load(1)]);
});

test("scope is exact when its parameter lists the errors", () => {
  const exact = scope((s: Scope<NotFound>) => {
    s.go(() => load(1));
    s.defer(() => {});
    s.defer(async () => {});
    s.defer(() => load(1));
    // @ts-expect-error not listed
    s.go(() => err(Taken({ title: "" })));
    // @ts-expect-error not listed
    s.defer(async () => busy());
    return busy();
  });
  expectTypeOf(exact).toEqualTypeOf<ResultAsync<boolean, NotFound | Busy | Unexpected>>();
  const open = scope((s) => ok(s.go(busy)));
  expectTypeOf(open).toEqualTypeOf<ResultAsync<void, OpError | Unexpected>>();
});

test("retry, withTimeout and sticky", () => {
  expectTypeOf(retry(() => load(1), { when: (e) => e.code === "NOT_FOUND" })).toEqualTypeOf<
    ResultAsync<string, NotFound | Unexpected>
  >();
  expectTypeOf(retry(busy, { signal, deadline: 9 })).toEqualTypeOf<
    ResultAsync<boolean, Busy | Unexpected | Canceled | TimedOut>
  >();
  expectTypeOf(withTimeout(9, busy)).toEqualTypeOf<ResultAsync<boolean, Busy | Unexpected | TimedOut>>();
  const state = sticky<Busy>();
  expectTypeOf(state.runSync(busy)).toEqualTypeOf<boolean | undefined>();
  expectTypeOf(state.result()).toEqualTypeOf<ResultAsync<void, Busy | Unexpected>>();
  // @ts-expect-error not listed
  void state.run(() => load(1));
});

test("undoFailed gets the step's input and its errors, and decides whether the pipeline stays sync", () => {
  const start = pipeline<{ id: string }>("p");
  const sync = start.bind("n", () => ok(1), {
    undo: (value) => void expectTypeOf(value).toEqualTypeOf<{ id: string; n: number }>(),
    undoFailed(input, { error }) {
      expectTypeOf(input).toEqualTypeOf<{ id: string }>();
      expectTypeOf(error).toEqualTypeOf<Unexpected | Canceled>();
    },
  });
  expectTypeOf(sync.runSync).toBeFunction();
  const waiting = start.step("n", () => ok(1), { undo: () => {}, undoFailed: async () => {} });
  // @ts-expect-error: its undoFailed is async
  waiting.runSync({ id: "a" });
  // @ts-expect-error: the step has given no value
  start.bind("n", () => ok(1), { undoFailed: ({ n }) => n });
});

test("retry's function gets the attempt, and one that takes a plain Context still fits", () => {
  void retry((context) => ok(expectTypeOf(context.attempt).toEqualTypeOf<number>()));
  void retry(({ signal }: Context) => ok(signal));
});
