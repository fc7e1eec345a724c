import { ResultAsync, safeTry } from "neverthrow";
import { describe, expect, test, vi } from "vitest";
import { Busy, NotFound } from "../../test/errors.ts";
import { err, errAsync, explain, explainTree, fieldsOf, is, ok, okAsync, op, ops, opSync } from "../index.ts";

const boom = new Error("boom");
const raise = (value = boom) => {
  throw value;
};
const errorOf = async (result) => (await result)._unsafeUnwrapErr();

const SYNC_BODIES = [
  ["plain", (give) => () => give()],
  [
    "generator",
    (give) =>
      function* () {
        return ok(yield* give());
      },
  ],
  [
    "generator that returns it",
    (give) =>
      function* () {
        return give();
      },
  ],
];
const ASYNC_BODIES = [
  ["async", (give) => async () => give()],
  ["ResultAsync", (give) => () => okAsync().andThen(give)],
  ["thenable", (give) => () => ({ then: (resolve) => resolve(give()) })],
  [
    "async generator",
    (give) =>
      async function* () {
        return ok(yield* give());
      },
  ],
  [
    "async generator over a ResultAsync",
    (give) =>
      async function* () {
        return ok(yield* okAsync().andThen(give));
      },
  ],
  [
    "generator that returns a ResultAsync",
    (give) =>
      function* () {
        return okAsync().andThen(give);
      },
  ],
];

describe.each([
  ...[...SYNC_BODIES, ...ASYNC_BODIES].map(([name, body]) => ["op", name, op, body]),
  ...SYNC_BODIES.map(([name, body]) => ["opSync", name, opSync, body]),
])("%s with a %s body", (_, __, make, bodyOf) => {
  const call = (give, options) => make("area.action", bodyOf(give), options)(7);

  test("gives the value, and does not ask for fields", async () => {
    const fields = vi.fn();
    const result = call(() => ok(1), { fields });
    expect(result instanceof ResultAsync).toBe(make === op);
    expect(await result).toEqual(ok(1));
    expect(fields).not.toHaveBeenCalled();
  });

  test("adds its Op and fields to an Err", async () => {
    const error = await errorOf(call(() => err(NotFound()), { fields: (id) => ({ id }) }));
    expect([error.code, ops(error), fieldsOf(error)]).toEqual(["NOT_FOUND", ["area.action"], { id: 7 }]);
  });

  test.each([
    ["a throw", raise, boom],
    ["a foreign Err", () => err(boom), boom],
    ["a thrown string", () => raise("text"), "text"],
  ])("makes %s UNEXPECTED", async (_, give, cause) => {
    for (const fields of [undefined, (id) => ({ id })]) {
      const error = await errorOf(call(give, { fields }));
      expect([error.code, ops(error), fieldsOf(error)]).toEqual([
        "UNEXPECTED",
        ["area.action"],
        fields?.(7) ?? {},
      ]);
      expect(error.cause).toBe(cause);
    }
  });

  test("makes a thrown OpError UNEXPECTED, since its type did not promise it", async () => {
    const error = await errorOf(call(() => raise(NotFound())));
    expect([error.code, is(error, NotFound)]).toEqual(["UNEXPECTED", true]);
  });

  test("keeps both errors when fields throws", async () => {
    const error = await errorOf(call(() => err(NotFound()), { fields: () => raise() }));
    expect([error.code, ops(error)]).toEqual(["NOT_FOUND", ["area.action"]]);
    expect(explainTree(error)).toContain("secondary: Error: boom");
  });
});

test.each([op, opSync])("passes this and the arguments on: %#", async (make) => {
  const counter = {
    base: 1,
    add: make("add", function (a, b) {
      return ok(this.base + a + b);
    }),
  };
  expect(await counter.add(2, 3)).toEqual(ok(6));
});

describe.each([
  [
    "sync",
    (first, cleanup) =>
      opSync("a", function* () {
        try {
          yield* first;
          return ok("went on");
        } finally {
          try {
            yield* cleanup.inner();
            cleanup.after();
          } finally {
            cleanup.outer();
          }
        }
      }),
  ],
  [
    "async",
    (first, cleanup) =>
      op("a", async function* () {
        try {
          yield* op("first", () => first)();
          return ok("went on");
        } finally {
          try {
            yield* okAsync().andThen(cleanup.inner);
            cleanup.after();
          } finally {
            cleanup.outer();
          }
        }
      }),
  ],
])("a %s generator that leaves early", (_, make) => {
  const run = async (inner, outer) => {
    const cleanup = { inner, after: vi.fn(), outer: vi.fn(outer) };
    const error = await errorOf(make(err(NotFound()), cleanup)());
    expect(error.code).toBe("NOT_FOUND");
    expect(cleanup.outer).toHaveBeenCalledOnce();
    return {
      error,
      after: cleanup.after.mock.calls.length,
      secondary: explainTree(error).match(/(?<=secondary: )\w+/g),
    };
  };

  test("runs finally", async () => {
    expect(await run(ok)).toMatchObject({ after: 1, secondary: null });
  });

  test("is closed again when finally fails too, and keeps that as secondary", async () => {
    const { error, ...rest } = await run(() => err(Busy()), raise);
    expect(rest).toEqual({ after: 0, secondary: ["BUSY", "Error"] });
    expect(is(error, Busy)).toBe(false);
  });
});

test.each([
  [ok(1), false],
  [err(Busy()), true],
])("a return in finally does not replace the failure: %#", (late, kept) => {
  const error = opSync("a", function* () {
    try {
      return ok(yield* err(NotFound()));
    } finally {
      // eslint-disable-next-line no-unsafe-finally
      return late;
    }
  })()._unsafeUnwrapErr();
  expect([error.code, explainTree(error).includes("BUSY")]).toEqual(["NOT_FOUND", kept]);
});

test("using disposes on an early exit", async () => {
  const dispose = vi.fn();
  await op("a", async function* () {
    using resource = { [Symbol.dispose]: dispose };
    yield* errAsync(NotFound());
    return ok(resource);
  })();
  expect(dispose).toHaveBeenCalledOnce();
});

test("works inside neverthrow's safeTry", async () => {
  const result = await safeTry(async function* () {
    const one = yield* op("a", () => ok(1))();
    return ok(yield* op("b", () => err(NotFound(undefined, { detail: `after ${one}` })))());
  });
  expect(explain(result.error)).toBe("b: NOT_FOUND: after 1");
});

describe("misuse", () => {
  test.each([op, opSync])("of a name or body throws at once: %#", (make) => {
    expect(() => make("", () => ok())).toThrow(/an Op name must be a non-empty string/);
    expect(() => make("a")).toThrow(/the body of a must be a function, but got undefined/);
  });

  test.each([
    [op, () => {}, /^a: UNEXPECTED: .*must be a Result, from ok\(\) or err\(\), but got undefined/],
    [op, async () => "private text", /must be a Result.* but got a string$/],
    [opSync, () => ({ value: 1 }), /must be a Result.* but got an object/],
    [
      op,
      function* () {
        yield ok(1);
      },
      /write yield\*, not yield/,
    ],
    [opSync, async () => raise(), /synchronous call got a promise/],
    [opSync, () => okAsync(), /synchronous call got a promise/],
  ])("of a body is an Err that names it: %#", async (make, body, message) => {
    expect(explain(await errorOf(make("a", body)()))).toMatch(message);
  });
});

test.each([op, opSync])("an op's name is its Op", (named) => {
  expect(named("math.add", ok).name).toBe("math.add");
  expect(named("math.add", ok, { fields: () => ({}) }).name).toBe("math.add");
});
