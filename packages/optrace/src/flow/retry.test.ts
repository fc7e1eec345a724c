import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Busy, NotFound } from "../../test/errors.ts";
import { errorOf, gate, raise, untilAborted } from "../../test/flow.ts";
import { err, explain, explainTree, ok, okAsync, retry, toRecord, withTimeout } from "../index.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Runs the clock to the end. Gives the result, and when each attempt started and the call ended. */
async function timeline(task, options) {
  const zero = Date.now();
  const starts = [];
  const running = retry((context) => task(starts.push(Date.now() - zero), context), options).then(
    (result) => ({ ...result, starts, ended: Date.now() - zero }),
  );
  await vi.runAllTimersAsync();
  return running;
}

const busy = (n) => err(Busy(undefined, { detail: `attempt ${n}` }));

describe("retry", () => {
  test.each([
    [0, {}, [0, 100, 300]],
    [0.999999, {}, [0, 50, 150]],
    [0, { attempts: 5, delay: 10, maxDelay: 30 }, [0, 10, 30, 60, 90]],
    [0, { attempts: 1 }, [0]],
    [0, { attempts: Infinity, deadline: 500 }, [0, 100, 300]],
  ])("with jitter %d and %j starts at %j, and gives the last error", async (random, options, expected) => {
    vi.spyOn(Math, "random").mockReturnValue(random);
    const { starts, error, ended } = await timeline(busy, options);
    expect([starts, ended]).toEqual([expected, expected.at(-1)]);
    expect(toRecord(error)).toMatchObject({
      message: `BUSY: attempt ${expected.length}`,
      attempts: expected.length,
    });
  });

  test("stops at a success, telling onRetry of each wait", async () => {
    vi.spyOn(Math, "random").mockReturnValue(0);
    const told = [];
    const { value } = await timeline((n) => (n < 3 ? busy(n) : ok(n)), {
      attempts: 9,
      onRetry: (error, next) => told.push([error.code, next]),
    });
    expect([value, told]).toEqual([
      3,
      [
        ["BUSY", { attempt: 1, delay: 100 }],
        ["BUSY", { attempt: 2, delay: 200 }],
      ],
    ]);
  });

  test.each([
    [() => err(NotFound()), {}, 1],
    [() => err(NotFound()), { when: (error) => error.code === "NOT_FOUND" }, 3],
    [() => raise(), {}, 1],
    [() => raise(Object.assign(new Error(), { code: "ECONNRESET" })), {}, 3],
  ])("asks whether the error is worth it: %#", async (task, options, attempts) => {
    expect((await timeline(task, options)).starts).toHaveLength(attempts);
  });

  test.each([
    [0, [0, 0]],
    [1000, [0, 1000]],
    [1001, [0]],
  ])("honours a retryAfter of %i, or gives up", async (retryAfter, expected) => {
    const asking = Busy(undefined, { retryAfter });
    for (const error of [asking, Busy(undefined, { cause: asking })]) {
      expect((await timeline(() => err(error), { attempts: 2, maxDelay: 1000 })).starts).toEqual(expected);
    }
  });

  test("an abort ends a wait at once, and keeps the last error", async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 10);
    const { error, starts, ended } = await timeline(busy, { signal: controller.signal });
    expect([error.code, starts, ended]).toEqual(["CANCELED", [0], 10]);
    expect(explainTree(error)).toContain("secondary: BUSY");
  });

  test("an abort before, during or between attempts starts no more", async () => {
    const [during, between] = [new AbortController(), new AbortController()];
    setTimeout(() => during.abort(), 10);
    expect(await timeline((_, context) => untilAborted(context), { signal: during.signal })).toMatchObject({
      error: { code: "CANCELED" },
      starts: [0],
    });
    expect(await timeline(busy, { signal: between.signal, onRetry: () => between.abort() })).toMatchObject({
      error: { code: "CANCELED" },
      ended: 0,
    });
    expect(await timeline(busy, { signal: AbortSignal.abort() })).toMatchObject({
      error: { code: "CANCELED" },
      starts: [],
    });
  });

  test.each([
    [1, "TIMED_OUT"],
    [2, "BUSY"],
  ])("the deadline cuts attempt %i short, giving %s", async (hangs, code) => {
    const { error, ended } = await timeline((n) => (n < hangs ? busy(n) : gate().opened), { deadline: 500 });
    expect([error.code, ended, explainTree(error)]).toEqual([
      code,
      500,
      expect.stringContaining("TIMED_OUT"),
    ]);
  });

  test.each([{ when: () => raise() }, { onRetry: () => raise() }, { onRetry: async () => raise() }])(
    "keeps both errors when %o throws",
    async (options) => {
      const { error, starts } = await timeline(busy, options);
      expect([error.code, starts, explainTree(error)]).toEqual([
        "BUSY",
        [0],
        expect.stringContaining("boom"),
      ]);
    },
  );

  test.each([
    ...[0, -1, 1.5, NaN].map((attempts) => [
      { attempts },
      `attempts must be a positive whole number or Infinity, but got ${attempts}`,
    ]),
    [{ delay: -1 }, "delay must be from 0"],
    [{ maxDelay: "1" }, "maxDelay must be from 0"],
    [{ deadline: Date.UTC(2030) }, "deadline must be from 0 to 2147483647 ms"],
    [{ signal: 1 }, "signal must be an AbortSignal"],
  ])("refuses %j", async (options, message) => {
    const { error, starts } = await timeline(busy, options);
    expect([explain(error), starts]).toEqual([expect.stringContaining(message), []]);
  });
});

describe("withTimeout", () => {
  test.each([50, Infinity])("gives what ends within %d ms", async (ms) => {
    expect(await withTimeout(ms, async () => ok(1))).toEqual(ok(1));
  });

  test("returns on time though the task ignores the signal, and survives its late rejection", async () => {
    const late = gate();
    let signal;
    const running = withTimeout(50, (context) => ((signal = context.signal), late.opened.then(raise)));
    await vi.advanceTimersByTimeAsync(49);
    expect(signal.aborted).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect([explain(await errorOf(running)), signal.reason.name]).toEqual([
      "TIMED_OUT: after 50 ms",
      "TimeoutError",
    ]);
    late.open();
  });

  test.each([untilAborted, () => gate().opened])(
    "an outer abort is CANCELED, heeded or not: %#",
    async (task) => {
      const controller = new AbortController();
      const running = withTimeout(50, task, controller);
      controller.abort();
      await vi.runAllTimersAsync();
      expect((await errorOf(running)).code).toBe("CANCELED");
    },
  );

  test.each([-1, NaN, undefined, 2 ** 31])("refuses %s", async (ms) => {
    expect(explain(await errorOf(withTimeout(ms, ok)))).toContain("the timeout must be from 0 to");
  });
});

test("retry needs no options", async () => {
  expect(await retry(() => ok(1))).toEqual(ok(1));
});

test("withTimeout hands an abort on at once, and starts nothing after one", async () => {
  const controller = new AbortController();
  const task = vi.fn(untilAborted);
  const running = withTimeout(50, task, controller);
  controller.abort("why");
  expect(explain(await errorOf(running))).toBe("CANCELED: UNEXPECTED: why");
  expect([explain(await errorOf(withTimeout(50, task, controller))), task.mock.calls.length]).toEqual([
    "CANCELED: why",
    1,
  ]);
});

test("a timeout of Infinity sets no timer", async () => {
  expect(await withTimeout(Infinity, () => ok(vi.getTimerCount()))).toEqual(ok(0));
});

test.each([
  ["a call in place of a function", () => retry(okAsync()), "what retry calls must be a function"],
  ["the same in withTimeout", () => withTimeout(9, okAsync()), "what withTimeout calls must be a function"],
  ["an error without err()", () => retry(() => Busy()), "from ok() or err(), but got an error"],
])("%s is named", async (_, run, words) => {
  expect(explain((await run()).error)).toContain(words);
});
