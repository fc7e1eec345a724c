import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { Busy, NotFound } from "../../test/errors.ts";
import { errorOf, gate, raise, untilAborted } from "../../test/flow.ts";
import {
  Canceled,
  err,
  explain,
  explainTree,
  group,
  is,
  join,
  ok,
  okAsync,
  pipeline,
  traverse,
} from "../index.ts";

const afterAbort = (result) => (context) => untilAborted(context).catch(() => result);

test("values keep the order and shape of the input", async () => {
  const slow = () => sleep(2, ok("slow"));
  expect(await group([slow, () => okAsync(2), () => ok(3)])).toEqual(ok(["slow", 2, 3]));
  expect(await group({ slow, fast: () => ok(2) })).toEqual(ok({ slow: "slow", fast: 2 }));
  expect([await group([]), await group({}), await traverse([], ok)]).toEqual([ok([]), ok({}), ok([])]);
});

test("limit 2, ten tasks, the first fails: the queued ones never start", async () => {
  const started = [];
  const task = async (n) => (started.push(n), n ? sleep(1, ok()) : err(NotFound()));
  expect((await errorOf(traverse(Array(10).keys(), task, { limit: 2 }))).code).toBe("NOT_FOUND");
  expect(started).toEqual([0, 1]);
});

describe("after a break", () => {
  const fail = async () => err(NotFound());

  test.each([
    ["rejects with the reason", untilAborted],
    ["rejects as Node does", (context) => sleep(60_000, ok(), { ...context })],
    ["gives CANCELED", afterAbort(err(Canceled()))],
    ["joins cancellations", afterAbort(err(join(Canceled(), Canceled())))],
  ])("a sibling that %s is not reported", async (_, sibling) => {
    expect(explainTree(await errorOf(group([sibling, fail])))).toBe("NOT_FOUND (not_found): No such thing.");
  });

  test.each([
    ["a real failure", afterAbort(err(Busy()))],
    [
      "an abort that it translated",
      (context) => untilAborted(context).catch((cause) => err(Busy({}, { cause }))),
    ],
    ["a join with a real failure", afterAbort(err(join(Canceled(), Busy())))],
    [
      "a cancellation whose undo failed",
      (context) =>
        pipeline("p")
          .step("a", ok, { undo: () => err(Busy()) })
          .step("b", (_, c) => untilAborted(c))
          .run(1, context),
    ],
  ])("%s rides along", async (_, sibling) => {
    const error = await errorOf(group([sibling, fail]));
    expect([error.code, is(error, Busy), explainTree(error)]).toEqual([
      "NOT_FOUND",
      false,
      expect.stringContaining("BUSY"),
    ]);
  });

  test("a signal that is first read late is aborted", async () => {
    let aborted;
    await group([(context) => sleep(1).then(() => ok((aborted = context.signal.aborted))), fail]);
    expect(aborted).toBe(true);
  });

  test("a source that waits for ever does not hold the call", async () => {
    async function* queue() {
      yield 1;
      await gate().opened;
    }
    expect((await errorOf(traverse(queue(), () => sleep(1).then(fail)))).code).toBe("NOT_FOUND");
  });
});

test("continue joins in input order, and adds an abort last", async () => {
  const controller = new AbortController();
  const tasks = [() => sleep(2, err(Busy())), () => ok(), () => err(NotFound())];
  const codes = async (result) => (await errorOf(result)).errors.map(({ code }) => code);
  expect(await codes(group(tasks, { onError: "continue" }))).toEqual(["BUSY", "NOT_FOUND"]);
  const running = group([...tasks, untilAborted], { onError: "continue", signal: controller.signal });
  controller.abort();
  expect(await codes(running)).toEqual(["BUSY", "NOT_FOUND", "CANCELED"]);
});

test("an aborted signal starts nothing", async () => {
  const task = vi.fn();
  expect(explain(await errorOf(group([task], { signal: AbortSignal.abort("why") })))).toBe("CANCELED: why");
  expect(task).not.toHaveBeenCalled();
});

test("a million items keep exactly the limit alive and pulled", async () => {
  let [pulled, done, most] = [0, 0, 0];
  function* items() {
    while (pulled < 1e6) yield pulled++;
  }
  async function task(n) {
    most = Math.max(most, pulled - done);
    await null;
    done++;
    return ok(n);
  }
  const { value } = await traverse(items(), task, { limit: 16 });
  expect([most, value.length, value.every((n, index) => n === index)]).toEqual([16, 1e6, true]);
});

test("a wide fan-out does not trip the listener warning", async () => {
  const warn = vi.spyOn(process, "emitWarning");
  const { signal } = new AbortController();
  await Promise.all(
    Array.from({ length: 20 }, () =>
      traverse(Array(20), (_, context) => sleep(1, ok(), context), { signal }),
    ),
  );
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

test.each([
  ...[0, -1, 1.5, NaN].map((limit) => [
    [ok],
    { limit },
    `limit must be a positive whole number or Infinity, but got ${limit}`,
  ]),
  [[ok], { limit: 0, onError: "continue" }, "MULTIPLE: [UNEXPECTED: TypeError: optrace: limit must be"],
  [[ok], { onError: "skip" }, 'onError must be "break" or "continue"'],
  [[ok], { signal: {} }, "signal must be an AbortSignal"],
  [[okAsync()], {}, "a task must be a function"],
  [new Map(), {}, "must be an array or a record"],
  [[() => raise()], {}, "UNEXPECTED: boom"],
])("misuse is an Err that names it: %#", async (tasks, options, message) => {
  expect(explain(await errorOf(group(tasks, options)))).toContain(message);
});

test("an outer abort's reason reaches a signal that is read late, and an AbortError of the task's own is an echo", async () => {
  const controller = new AbortController();
  let reason;
  const task = async (context) => {
    await null;
    reason = context.signal.reason;
    throw new DOMException("its own", "AbortError");
  };
  const running = group([task], controller);
  controller.abort("why");
  expect([explainTree(await errorOf(running)).includes("its own"), reason]).toEqual([false, "why"]);
});

test("a source that ended or threw is not closed, and not pulled again", async () => {
  for (const end of [() => ({ done: true }), raise]) {
    const iterator = { next: vi.fn(end), return: vi.fn() };
    await traverse({ [Symbol.iterator]: () => iterator }, ok, { onError: "continue" });
    expect([iterator.next.mock.calls.length, iterator.return.mock.calls.length]).toEqual([1, 0]);
  }
});

test.each([
  ["grows", (items) => items.length < 4 && items.push(9), [1, 2, 3, 9]],
  ["shrinks", (items) => (items.length = 2), [1, 2]],
])("an array that %s meanwhile is read as for…of reads it", async (_, change, values) => {
  const items = [1, 2, 3];
  expect(await traverse(items, async (n) => (change(items), ok(n)), { limit: 1 })).toStrictEqual(ok(values));
});

test("an array with an iterator of its own is read through that", async () => {
  const items = Object.assign([1, 2, 3], { [Symbol.iterator]: () => [7].values() });
  expect(await traverse(items, ok)).toStrictEqual(ok([7]));
});
