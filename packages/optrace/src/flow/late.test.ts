import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { Broken, Busy, NotFound } from "../../test/errors.ts";
import { gate, raise, untilAborted } from "../../test/flow.ts";
import {
  configure,
  err,
  explainTree,
  fromRecord,
  group,
  isRetryable,
  ok,
  op,
  opSync,
  pipeline,
  recover,
  retry,
  scope,
  sticky,
  toRecord,
  transact,
  traverse,
  withTimeout,
} from "../index.ts";
import { lateWorkDone } from "../report/late.ts";

const saga = (ship) =>
  pipeline("pay")
    .step("charge", ok, { undo: () => raise(new Error("refund failed")) })
    .step("ship", ship);

function listen() {
  const late = [];
  onTestFinished(configure({ onLateError: (error) => void late.push(explainTree(error)) }));
  return late;
}

let stderr;
beforeEach(() => void (stderr = vi.spyOn(console, "error").mockImplementation(() => {})));
afterEach(() => stderr.mockRestore());
const logged = () => stderr.mock.calls.map(([line]) => line);

describe("retry", () => {
  test.each([
    ["a failed undo", () => saga(() => err(Busy())).run()],
    [
      "a failed undo under a translation",
      () =>
        saga(() => err(NotFound()))
          .run()
          .mapErr((cause) => Busy({}, { cause, opaque: true })),
    ],
    ["a failed cleanup", () => scope((s) => (s.defer(raise), err(Busy())))],
    ["a cleanup that alone failed", () => scope((s) => ok(s.defer(() => err(Busy()))))],
    [
      "a failed finally",
      op("a.b", async function* () {
        try {
          return ok(yield* err(Busy()));
        } finally {
          yield* err(Busy());
        }
      }),
    ],
  ])("does not go past %s, nor does a reader of its record", async (_, fn) => {
    const { error } = await retry(fn, { delay: 0 });
    const record = toRecord(error);
    expect([record.attempts, isRetryable(fromRecord(record).value)]).toEqual([1, false]);
  });

  test("goes past two tasks that failed side by side, quietly", async () => {
    const late = listen();
    const busy = async () => err(Busy());
    expect(toRecord((await retry(() => group([busy, busy]), { delay: 0 })).error).attempts).toBe(3);
    expect(late).toEqual([]);
  });

  test.each([
    ["a failed undo", () => saga(() => err(Busy())).run(), "refund failed"],
    [
      "a worse failure of a sibling",
      () => group([async () => err(Busy()), async () => err(Broken({}))]),
      "BROKEN",
    ],
  ])("hands on %s when it goes past", async (_, first, text) => {
    const late = listen();
    const result = await retry(({ attempt }) => (attempt === 1 ? first() : ok(attempt)), {
      delay: 0,
      when: () => true,
    });
    expect([result, late]).toEqual([ok(2), [expect.stringContaining(text)]]);
  });

  test("hands on what a hook that it did not wait for comes to", async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const late = listen();
    const { opened, open } = gate();
    const onRetry = () => opened.then(() => raise());
    const retried = retry(() => err(Busy()), { delay: 0, deadline: 20, onRetry });
    await vi.advanceTimersByTimeAsync(20);
    expect([(await retried).error.code, late]).toEqual(["BUSY", []]);
    open();
    await vi.waitFor(() => expect(late).toEqual([expect.stringContaining("boom")]));
  });
});

/** A transaction over HTTP, whose commit is cut off by the signal. */
const abortedCommit = ({ signal }) =>
  transact((work) => work({}).then(() => sleep(20_000, 0, { signal })), ok);

test("a commit that a break left unanswered is kept beside the failure, which is then not retryable", async () => {
  const { error } = await group([abortedCommit, () => sleep(1, err(Busy()))]);
  expect([error.code, isRetryable(error)]).toEqual([Busy.code, false]);
  expect(explainTree(error)).toContain("the commit may have been applied");
});

describe("recover", () => {
  const fallBack = recover(NotFound, () => ok("fallback"));
  const failures = {
    "a failed undo": () => saga(() => err(NotFound())).run(),
    "a sibling's unanswered commit": () => group([abortedCommit, () => sleep(1, err(NotFound()))]),
  };

  test.each(Object.entries(failures))("does not drop %s", async (_, fail) => {
    expect(await fail().orElse(fallBack)).toEqual(ok("fallback"));
    expect(logged()).toEqual([expect.stringMatching(/refund failed|may have been applied/)]);
    const late = listen();
    await fail().orElse(fallBack);
    expect([late.length, logged().length]).toEqual([1, 1]);
  });

  test("says nothing of an ordinary failure, or of the very cleanup's that it is for", async () => {
    const late = listen();
    await group([() => err(NotFound()), () => err(Busy())]).orElse(fallBack);
    expect(await scope((s) => ok(s.defer(() => err(NotFound())))).orElse(fallBack)).toEqual(ok("fallback"));
    expect([late, logged()]).toEqual([[], []]);
  });
});

describe("after a timeout", () => {
  const runners = {
    withTimeout: (task) => withTimeout(1, task),
    "a deadline": (task) => retry(task, { deadline: 1 }),
    "a step": (task) =>
      pipeline("p")
        .step("s", (_, context) => task(context), { timeout: 1 })
        .run(),
  };
  const rollsBack = (context) => saga((_, inner) => untilAborted(inner)).run(undefined, context);

  test.each(Object.entries(runners))("%s gives a failure to onLateError, and no echo", async (_, run) => {
    const late = listen();
    await run(untilAborted);
    await run(rollsBack);
    await lateWorkDone();
    await run((context) => untilAborted(context).catch(() => err(NotFound())));
    await lateWorkDone();
    expect([late, logged()]).toEqual([
      [expect.stringContaining("refund failed"), expect.stringContaining("NOT_FOUND")],
      [],
    ]);
  });

  test.each(Object.entries(runners))("%s logs a failed undo by default, and nothing else", async (_, run) => {
    await run((context) => untilAborted(context).catch(() => err(NotFound())));
    await run(rollsBack);
    await lateWorkDone();
    expect(logged().map((line) => JSON.parse(line).late)).toEqual([true]);
    expect(logged()[0]).toContain("refund failed");
  });

  test.each(Object.entries(runners))("%s logs a commit that its abort left unanswered", async (_, run) => {
    await run(abortedCommit);
    await lateWorkDone();
    expect(logged()).toEqual([expect.stringContaining("the commit may have been applied")]);
  });

  test("a step's own listener comes first", async () => {
    const late = listen();
    const onLateError = vi.fn();
    await pipeline("p")
      .step("s", (_, context) => rollsBack(context), { timeout: 1, onLateError })
      .run();
    await lateWorkDone();
    expect([onLateError.mock.calls.length, late]).toEqual([1, []]);
  });

  test.each([() => raise(), async () => raise(), () => err(new Error("boom"))])(
    "a listener that fails is logged with what it was given",
    async (onLateError) => {
      onTestFinished(configure({ onLateError }));
      await withTimeout(1, rollsBack);
      await lateWorkDone();
      expect(logged()).toEqual([expect.stringMatching(/refund failed.*boom/)]);
    },
  );
});

test("a source that fails after its group has returned is handed on", async () => {
  const late = listen();
  const { opened, open } = gate();
  async function* source() {
    yield 1;
    await opened;
    raise();
  }
  await traverse(source(), () => sleep(1, err(NotFound())));
  open();
  await vi.waitFor(() => expect(late).toEqual([expect.stringContaining("boom")]));
});

test("the failure of a promise that a sync op refused is handed on", async () => {
  const late = listen();
  expect(opSync("a.b", async () => err(NotFound()))().error.code).toBe("UNEXPECTED");
  await vi.waitFor(() => expect(late).toEqual([expect.stringContaining("NOT_FOUND")]));
});

test.each([
  ["at once", (nested) => ok(nested())],
  ["after a wait", (nested) => sleep(1).then(() => ok(nested()))],
])("sticky waits for a call that a call makes %s", async (_, outer) => {
  const out = sticky();
  void out.run(() => outer(() => void out.run(() => sleep(5, err(NotFound())))));
  expect((await out.result()).error?.code).toBe("NOT_FOUND");
});
