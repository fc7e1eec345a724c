// fast-check's scheduler chooses when each task ends, when the abort comes and when the clock moves on.
import { getEventListeners } from "node:events";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Broken, Busy } from "../../test/errors.ts";
import {
  breakOnError,
  configure,
  continueOnError,
  err,
  explainTree,
  group,
  ok,
  pipeline,
  retry,
  scope,
  step,
  traverse,
  withTimeout,
} from "../index.ts";

const RUNS = { seed: 3, numRuns: 400 };
const tick = () => new Promise(setImmediate);

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => vi.useRealTimers());
// Late failures have a property of their own, and would only fill the console here.
beforeEach(() => configure({ onLateError() {} }));

const plan = fc.record({
  ends: fc.constantFrom("ok", "ok", "ok", "ok", "err", "throw"),
  heeds: fc.boolean(),
  sync: fc.constantFrom(false, false, false, true),
});
const plans = fc.array(plan, { maxLength: 7 });

/** One run's tasks and signal, and the record of what they saw. */
function world(scheduler, aborts) {
  const controller = new AbortController();
  const { signal } = controller;
  const seen = { starts: [], failures: [], running: 0, most: 0 };
  if (aborts) scheduler.schedule(Promise.resolve(), "abort").then(() => controller.abort());

  function task({ ends, heeds, sync }, id, context, Failure = Broken) {
    seen.starts.push({ id, afterFailure: seen.failures.length > 0, afterAbort: signal.aborted });
    seen.most = Math.max(seen.most, ++seen.running);
    const end = () => {
      seen.running--;
      if (heeds) context.signal.throwIfAborted();
      if (ends === "ok") return ok(id);
      seen.failures.push(id);
      if (ends === "throw") throw new Error(`<${id}>`);
      return err(Failure({}, { detail: `<${id}>` }));
    };
    return sync ? end() : scheduler.schedule(Promise.resolve(), `task ${id}`).then(end);
  }

  /** Drives the call to its end. A rejection fails the property, and so does a call that never settles. */
  async function finish(call) {
    let atReturn;
    const settled = call.then(
      (result) =>
        (atReturn = { result, running: seen.running, aborted: signal.aborted, starts: seen.starts.length }),
    );
    for (let rounds = 0; !atReturn || scheduler.count(); rounds++) {
      expect(rounds).toBeLessThan(500);
      await tick();
      if (scheduler.count()) await scheduler.waitNext(1);
      else if (!atReturn) vi.advanceTimersToNextTimer();
      await tick();
    }
    await settled;
    expect(seen.starts.filter((start) => start.afterAbort)).toEqual([]);
    expect(seen.starts).toHaveLength(atReturn.starts);
    expect([vi.getTimerCount(), getEventListeners(signal, "abort")]).toEqual([0, []]);
    return atReturn;
  }
  return { signal, seen, task, finish };
}

const idsIn = (error) => [...explainTree(error).matchAll(/<(\d+)>/g)].map(([, id]) => Number(id));

async function* slowly(scheduler, items) {
  for (const item of items) yield await scheduler.schedule(Promise.resolve(item), "pull");
}

const RUNNERS = {
  group: (tasks, options) => group(tasks, options),
  "traverse over an async source": (tasks, options, scheduler) =>
    traverse(slowly(scheduler, tasks), (task, context) => task(context), options),
  scope: (tasks, options) => scope((s) => ok(tasks.forEach(s.go)), options),
  walker: (tasks, { onError, signal }) =>
    (onError === "break" ? breakOnError : continueOnError)(
      {},
      tasks.map((task) => step("s", (_, context) => task(context))),
      { signal },
    ),
};

test.each(Object.keys(RUNNERS))("%s", async (name) => {
  const inputs = [
    fc.scheduler(),
    plans,
    fc.constantFrom(1, 2, 3, Infinity),
    fc.constantFrom("break", "continue"),
    fc.boolean(),
  ];
  const property = fc.asyncProperty(...inputs, async (scheduler, planned, limit, onError, aborts) => {
    const { signal, seen, task, finish } = world(scheduler, aborts);
    const tasks = planned.map((each, id) => (context) => task(each, id, context));
    const { result, running, aborted } = await finish(
      RUNNERS[name](tasks, { limit, onError, signal }, scheduler),
    );

    expect(running).toBe(0);
    expect(seen.most).toBeLessThanOrEqual(name === "walker" ? 1 : limit);
    expect(seen.starts.map(({ id }) => id)).toEqual([...seen.starts.keys()]);
    if (onError === "break") expect(seen.starts.filter((start) => start.afterFailure)).toEqual([]);
    if (!aborted && (onError === "continue" || result.isOk())) expect(seen.starts).toHaveLength(tasks.length);

    if (seen.failures.length) {
      // The first in time leads and none is lost; a join has them in input order.
      expect(idsIn(result.error)).toEqual(onError === "break" ? seen.failures : seen.failures.toSorted());
      expect(result.error.code).not.toBe("CANCELED");
    } else if (result.isErr()) expect([result.error.code, aborted]).toEqual(["CANCELED", true]);
    else if (name !== "scope" && name !== "walker") expect(result.value).toEqual([...tasks.keys()]);
  });
  await fc.assert(property, RUNS);
});

test("a pipeline undoes each finished attempt exactly once, unless it is part of the success", async () => {
  const stage = fc.record({
    attempts: fc.array(plan, { minLength: 1, maxLength: 3 }),
    timed: fc.boolean(),
    nested: fc.boolean(),
    undoFails: fc.boolean(),
  });
  const inputs = [fc.scheduler(), fc.array(stage, { maxLength: 4 }), fc.boolean(), fc.nat(3)];
  const property = fc.asyncProperty(...inputs, async (scheduler, stages, aborts, clockJumps) => {
    const { signal, seen, task, finish } = world(scheduler, aborts);
    for (let n = 0; n < clockJumps; n++)
      scheduler.schedule(Promise.resolve(), "clock").then(() => vi.advanceTimersByTime(10));
    const finished = [];
    const undone = [];

    const built = stages.reduce((soFar, { attempts, timed, nested, undoFails }, index) => {
      let attempt = 0;
      const work = async (kept, context) => {
        const result = await task(attempts[attempt], index * 10 + attempt++, context, Busy);
        return result.map((id) => (finished.push(id), [...kept, id]));
      };
      const undo = async (kept, context) => {
        undone.push(context.signal.aborted ? "aborted" : kept.at(-1));
        await scheduler.schedule(Promise.resolve(), "undo");
        return undoFails ? err(Broken({})) : ok();
      };
      const options = {
        retry: { attempts: attempts.length, delay: 10, when: () => true },
        timeout: timed ? 10 : undefined,
      };
      return nested
        ? soFar.step("s", pipeline("inner").step("s", work, { undo }), options)
        : soFar.step("s", work, { ...options, undo });
    }, pipeline("p"));
    const { result, running } = await finish(built.run([], { signal }));

    const kept = result.unwrapOr([]);
    expect([...undone, ...kept].sort()).toEqual(finished.toSorted());
    if (result.isOk()) expect(kept).toHaveLength(stages.length);
    else expect(result.error.code).not.toBe("BROKEN");
    if (stages.some(({ timed }) => timed)) return;
    expect(running).toBe(0);
    if (result.isErr()) expect(undone).toEqual(finished.toReversed());
    if (result.isErr() && result.error.code !== "CANCELED")
      expect(idsIn(result.error)[0]).toBe(seen.failures.at(-1));
  });
  await fc.assert(property, RUNS);
});

test("retry around withTimeout makes no more attempts than it may, and stops at a success", async () => {
  const property = fc.asyncProperty(
    fc.scheduler(),
    fc.array(plan, { minLength: 1, maxLength: 4 }),
    fc.boolean(),
    async (scheduler, planned, aborts) => {
      const { signal, seen, task, finish } = world(scheduler, aborts);
      scheduler.schedule(Promise.resolve(), "clock").then(() => vi.advanceTimersByTime(10));
      const attempt = (outer) =>
        withTimeout(
          10,
          (context) => task(planned[seen.starts.length], seen.starts.length, context, Busy),
          outer,
        );
      const { result, aborted } = await finish(
        retry(attempt, { attempts: planned.length, when: () => true, signal }),
      );
      if (result.isOk()) expect(result.value).toBe(seen.starts.length - 1);
      else if (!aborted) expect(seen.starts).toHaveLength(planned.length);
      expect(seen.starts.length).toBeLessThanOrEqual(planned.length);
    },
  );
  await fc.assert(property, RUNS);
});
