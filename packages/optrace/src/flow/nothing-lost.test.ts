// Over random nestings of every flow function: each failure that user code produced is in the final error or reaches
// `onLateError`, unless it was an ordinary attempt that `retry` went past.
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Broken, Busy } from "../../test/errors.ts";
import * as o from "../index.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const ms = fc.constantFrom(0, 0, 1, 5, 20, 60);
const leaf = fc.record({
  ms,
  ends: fc.constantFrom("ok", "ok", "ok", "busy", "busy", "broken", "throw"),
  onAbort: fc.constantFrom("ignore", "echo", "translate", "wrap"),
});
const { node } = fc.letrec((tie) => ({
  node: fc.oneof({ maxDepth: 4 }, leaf, {
    weight: 3,
    arbitrary: fc.record({
      flow: fc.constantFrom(
        ..."pipeline guarded group traverse walker scope sticky retry timeout transact op".split(" "),
      ),
      parts: fc.array(fc.record({ work: tie("node"), cleanup: leaf }), { minLength: 1, maxLength: 3 }),
      flag: fc.boolean(),
      ms: fc.constantFrom(3, 30, 1000),
    }),
  }),
}));

/** `excusable` says that the nearest thing around the work that may drop its failure is a retry. */
function world() {
  const owed = [];
  let count = 0;

  async function runLeaf({ ms, ends, onAbort }, { signal }, excusable) {
    await new Promise((resolve) => {
      setTimeout(resolve, ms);
      if (onAbort !== "ignore") signal.addEventListener("abort", resolve);
    });
    const stopped = signal.aborted && onAbort !== "ignore";
    if (stopped && onAbort === "echo") throw signal.reason;
    if (!stopped && ends === "ok") return o.ok();
    const mark = `<${count++}>`;
    if (stopped && onAbort === "translate")
      return (owed.push(mark), o.err(Broken({}, { cause: signal.reason, detail: mark })));
    // A wrapper around a timeout is retryable too.
    if (!excusable || !(stopped || ends === "busy")) owed.push(mark);
    if (stopped) throw new Error(mark, { cause: signal.reason });
    if (ends === "throw") throw new Error(mark);
    return o.err((ends === "busy" ? Busy : Broken)({}, { detail: mark }));
  }

  function run(node, context, excusable) {
    if (!node.flow) return runLeaf(node, context, excusable);
    const { flow, parts, flag, ms } = node;
    const { signal } = context;
    const retries = flow === "retry" || flow === "guarded";
    const tasks = parts.map(
      ({ work }) =>
        (inner) =>
          run(work, inner, excusable || retries),
    );
    const cleanups = parts.map(
      ({ cleanup }) =>
        () =>
          runLeaf(cleanup, new AbortController(), false),
    );
    const options = { signal, limit: flag ? 1 : 3, onError: ms === 3 ? "continue" : "break" };
    const steps = (more) =>
      tasks
        .reduce(
          (p, task, at) =>
            p.step("s", (_, inner) => task(inner), {
              undo: cleanups[at],
              undoFailed: flag ? cleanups[at] : undefined,
              ...more,
            }),
          o.pipeline("p"),
        )
        .run(undefined, { signal });
    const walker = tasks.map((task) => o.step("w", (_, inner) => task(inner)));
    // It goes past a failed undo, which the default would not.
    const when = flag
      ? undefined
      : (error) => o.is(error, Busy) && !/BROKEN|UNEXPECTED/.test(o.explain(error));
    return {
      pipeline: () => steps(),
      guarded: () => steps({ timeout: ms, retry: { attempts: 2, delay: 2, when } }),
      group: () => o.group(tasks, options),
      traverse: () => o.traverse(tasks, (task, inner) => task(inner), options),
      walker: () => (flag ? o.breakOnError : o.continueOnError)({}, walker, { signal }),
      scope: () => o.scope((s) => (tasks.forEach(s.go), o.ok(cleanups.forEach(s.defer))), options),
      sticky() {
        const calls = o.sticky();
        for (const task of tasks)
          void calls.run(() => (flag && void calls.run(() => task(context)), task(context)));
        return calls.result();
      },
      retry: () => o.retry(tasks[0], { signal, attempts: 2, delay: 2, deadline: ms, when }),
      timeout: () => o.withTimeout(ms, tasks[0], { signal }),
      transact: () =>
        o.transact(
          (work) =>
            work({}).catch(async (thrown) => {
              const rolledBack = await cleanups[0]().catch(o.err);
              throw rolledBack.isOk() ? thrown : new AggregateError([thrown, rolledBack.error]);
            }),
          () => tasks[0](context),
        ),
      op: o.op("o", async function* () {
        // Caught, since by the language's own rule a `finally` that fails replaces a throw.
        const result = await tasks[0](context).then(undefined, o.err);
        try {
          return o.ok(yield* result);
        } finally {
          // After a success, its failure is the body's first, and so an ordinary one.
          yield* await runLeaf(parts[0].cleanup, new AbortController(), excusable && result.isOk()).catch(
            o.err,
          );
        }
      }),
    }[flow]();
  }
  return { owed, run };
}

test("no failure is lost", async () => {
  // The jitter of `retry` would make a seed's runs differ.
  vi.spyOn(Math, "random").mockReturnValue(0.5);
  const reached = { late: 0, final: 0 };
  const property = fc.asyncProperty(node, fc.option(ms), async (tree, abortAt) => {
    const { owed, run } = world();
    const late = [];
    const restore = o.configure({ onLateError: (error) => void late.push(o.explainTree(error)) });
    const controller = new AbortController();
    if (abortAt !== null) setTimeout(() => controller.abort(), abortAt);
    const running = o.op("top", () => run(tree, controller, false))();
    await vi.runAllTimersAsync();
    const final = await running.match(() => "", o.explainTree);
    restore();

    expect(owed.filter((mark) => !`${final}${late}`.includes(mark))).toEqual([]);
    reached.late += late.length;
    reached.final += owed.filter((mark) => final.includes(mark)).length;
  });
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 5),
    numRuns: Number(process.env.RUNS ?? 400),
  });
  // The runs must have tried both ways out.
  expect(Math.min(reached.late, reached.final)).toBeGreaterThan(25);
});
