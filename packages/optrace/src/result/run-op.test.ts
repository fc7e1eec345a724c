import { describe, expect, test, vi } from "vitest";
import { NotFound } from "../../test/errors.ts";
import { errorOf } from "../../test/flow.ts";
import {
  err,
  explain,
  fieldsOf,
  must,
  ok,
  okAsync,
  op,
  ops,
  opSync,
  ResultAsync,
  runOp,
  runOpSync,
  toRecord,
} from "../index.ts";

const boom = new Error("boom");

describe.each([
  ["runOp", runOp, op],
  ["runOpSync", runOpSync, opSync],
])("%s", (_, run, named) => {
  test("runs the body at once, with no arguments and self as its this", async () => {
    const self = {};
    const body = vi.fn(() => ok(1));
    const result = run("a", body, { self });
    expect(body.mock.calls).toEqual([[]]);
    expect(body.mock.contexts[0]).toBe(self);
    expect(result instanceof ResultAsync).toBe(run === runOp);
    expect(await must(result)).toBe(1);
  });

  test.each([
    ["an Err", () => err(NotFound())],
    ["an Err of something else", () => err(boom)],
    [
      "a throw",
      () => {
        throw boom;
      },
    ],
    [
      "a generator",
      function* () {
        return ok(yield* err(NotFound()));
      },
    ],
  ])("records %s as an op does", async (_, body) => {
    const expected = toRecord(await errorOf(named("a", body, { fields: () => ({ id: 1 }) })()));
    expect(toRecord(await errorOf(run("a", body, { fields: { id: 1 } })))).toEqual(expected);
    expect(toRecord(await errorOf(run("a", body, { fields: () => ({ id: 1 }) })))).toEqual(expected);
  });

  test("closes an inline generator as it does a named one", async () => {
    function* hoisted() {
      try {
        return ok(yield* err(NotFound()));
      } finally {
        yield* err(boom);
      }
    }
    const { prototype } = hoisted;
    const inline = await errorOf(
      run("a", function* () {
        return yield* hoisted();
      }),
    );
    const frozen = await errorOf(
      run(
        "a",
        Object.freeze(function* () {
          return yield* hoisted();
        }),
      ),
    );
    const expected = toRecord(await errorOf(run("a", hoisted)));
    expect(JSON.stringify(expected)).toContain("boom");
    expect([toRecord(inline), toRecord(frozen)]).toEqual([expected, expected]);
    expect(hoisted.prototype).toBe(prototype);
  });

  test("calls a function for fields on failure only", async () => {
    const fields = vi.fn(() => ({}));
    await run("a", ok, { fields });
    expect(fields).not.toHaveBeenCalled();
  });

  test.each([
    ["", ok, "an Op name must be"],
    ["a", okAsync(1), "the body of a must be a function"],
    ["a", () => 1, "a Result, from ok() or err()"],
  ])("a mistake is UNEXPECTED, not a throw: %#", async (name, body, text) => {
    const error = await errorOf(run(name, body));
    expect(error.code).toBe("UNEXPECTED");
    expect(explain(error)).toContain(text);
  });
});

test("runOp waits for the finally of an async generator", async () => {
  let isClosed = false;
  const error = await errorOf(
    runOp("a", async function* () {
      try {
        return ok(yield* err(NotFound()));
      } finally {
        await new Promise(setImmediate);
        isClosed = true;
      }
    }),
  );
  expect([error.code, isClosed]).toEqual(["NOT_FOUND", true]);
});

test("runOpSync refuses an async body", () => {
  expect(
    explain(
      runOpSync("a", async function* () {
        return ok(1);
      }).error,
    ),
  ).toContain("use the form without Sync");
  expect(explain(runOpSync("a", async () => ok(1)).error)).toContain("use the form without Sync");
});

describe("a method stays a method", () => {
  class Repo {
    #rows = new Map([["1", "Plan"]]);

    find(id) {
      return runOp("repo.find", () => (this.#rows.has(id) ? ok(this.#rows.get(id)) : err(NotFound())), {
        fields: { id },
      });
    }

    both(a, b = "1") {
      return runOp(
        "repo.both",
        async function* () {
          return ok([yield* this.find(a), yield* this.find(b), this.#rows.size]);
        },
        { self: this },
      );
    }

    descend(depth) {
      return runOpSync("repo.descend", () => (depth ? this.descend(depth - 1) : err(NotFound())));
    }
  }

  class LoudRepo extends Repo {
    find(id) {
      // A generator has no `super` of its own.
      const find = () => super.find(id);
      return runOp("loud.find", async function* () {
        return ok((yield* find()).toUpperCase());
      });
    }
  }

  test("private members and default parameters", async () => {
    expect(await must(new Repo().both("1"))).toEqual(["Plan", "Plan", 1]);
  });

  test("overriding and super", async () => {
    expect(await must(new LoudRepo().both("1"))).toEqual(["PLAN", "PLAN", 1]);
    const error = await errorOf(new LoudRepo().both("2"));
    expect([ops(error), fieldsOf(error)]).toEqual([["repo.both", "loud.find", "repo.find"], { id: "2" }]);
  });

  test("a spy on the prototype sees inner calls", async () => {
    const repo = new Repo();
    const spy = vi.spyOn(Repo.prototype, "find").mockReturnValueOnce(okAsync("Fake"));
    expect(await must(repo.both("9"))).toEqual(["Fake", "Plan", 1]);
    expect(spy.mock.calls).toEqual([["9"], ["1"]]);
    spy.mockRestore();
  });

  test("recursion adds the Op at each level", () => {
    expect(ops(new Repo().descend(2).error)).toEqual(Array(3).fill("repo.descend"));
  });
});
