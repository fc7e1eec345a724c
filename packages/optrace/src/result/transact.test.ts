import { PGlite } from "@electric-sql/pglite";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { Busy, NotFound, Taken } from "../../test/errors.ts";
import {
  attempt,
  err,
  explain,
  explainTree,
  fromRecord,
  isRetryable,
  ok,
  toRecord,
  transact,
} from "../index.ts";

describe("on Postgres", () => {
  const db = new PGlite();
  const begin = db.transaction.bind(db);
  const insert = (tx) => attempt(() => tx.query("insert into notes values (1)"));
  const count = async () => (await db.query("select * from notes")).rows.length;
  beforeEach(() =>
    db.exec("drop table if exists notes; create table notes (id int unique deferrable initially deferred)"),
  );
  afterAll(() => db.close());

  test("an Ok commits", async () => {
    expect(await transact(begin, (tx) => insert(tx).map(() => "done"))).toEqual(ok("done"));
    expect(await count()).toBe(1);
  });

  test("an Err rolls back and comes out the same", async () => {
    const rule = NotFound();
    const result = await transact(begin, async function* (tx) {
      yield* insert(tx);
      return err(rule);
    });
    expect(result.error).toBe(rule);
    expect(await count()).toBe(0);
  });

  test("a throw rolls back", async () => {
    const result = await transact(begin, (tx) => insert(tx).map(() => JSON.parse("{")));
    expect(explain(result.error)).toMatch(/^UNEXPECTED: SyntaxError/);
    expect(await count()).toBe(0);
  });

  test("a failed commit can be translated", async () => {
    const twice = (tx) => insert(tx).andThen(() => insert(tx));
    const { error } = await transact(begin, twice, { already_exists: (cause) => Taken({}, { cause }) });
    expect([error.code, error.cause.code]).toEqual(["TAKEN", "23505"]);
  });

  test("a failed commit is UNEXPECTED", async () => {
    const result = await transact(begin, (tx) => insert(tx).andThen(() => insert(tx)));
    expect([result.error.code, result.error.cause.code, await count()]).toEqual(["UNEXPECTED", "23505", 0]);
  });
});

test.each([
  ["wraps it", (cause) => Promise.reject(new Error("wrapped", { cause })), false],
  ["swallows it", () => {}, false],
  ["fails to roll back", () => Promise.reject(new Error("rollback failed")), true],
])("the Err stays when the driver %s", async (_, onError, hasSecondary) => {
  const { error } = await transact(
    (work) => work().catch(onError),
    () => err(NotFound()),
  );
  expect([error.code, explainTree(error).includes("secondary")]).toEqual(["NOT_FOUND", hasSecondary]);
});

test("the last attempt counts when the driver tries again", async () => {
  const results = [err(NotFound()), ok(2)];
  expect(
    await transact(
      (work) => work().catch(() => work()),
      () => results.shift(),
    ),
  ).toEqual(ok(2));
});

test("a begin that does not wait for the work is named", async () => {
  expect(
    explain(
      (
        await transact(
          async () => {},
          () => ok(),
        )
      ).error,
    ),
  ).toContain("returned before the work was done");
});

test("a transaction that cannot begin is UNEXPECTED", async () => {
  const { error } = await transact(
    () => Promise.reject(new Error("no connection")),
    () => ok(),
  );
  expect(explain(error)).toBe("UNEXPECTED: no connection");
});

describe("a failed rollback", () => {
  const stuck = new Error("stuck");

  test.each([
    ["an AggregateError", (thrown) => new AggregateError([thrown, stuck])],
    ["an AggregateError with a cause", (cause) => new AggregateError([stuck], "", { cause })],
    [
      "a SuppressedError",
      (suppressed) => Object.assign(new Error(), { name: "SuppressedError", error: stuck, suppressed }),
    ],
    ["a wrapper's words", (cause) => new Error("Rollback failed: stuck", { cause })],
    ["place of the error", () => stuck],
  ])("in %s is a secondary error, and stops a retry", async (_, reject) => {
    const begin = (work) => work({}).catch((thrown) => Promise.reject(reject(thrown)));
    const { error } = await transact(begin, () => err(Busy()));
    expect([error.code, isRetryable(error)]).toEqual(["BUSY", false]);
    expect(explainTree(error)).toMatch(/secondary: Error: .*stuck/);
  });
});

test.each([
  ["ECONNRESET", "TAKEN"],
  ["ETIMEDOUT", "TAKEN"],
  ["NOBODY_KNOWS", "BUSY"],
])("a commit that fails with %s is in doubt, however it is translated or wrapped", async (code, expected) => {
  const begin = (work) => work({}).then(() => Promise.reject(Object.assign(new Error(code), { code })));
  const { error } = await transact(begin, () => ok(), { unknown: () => Taken({}), otherwise: () => Busy() });
  expect(error.code).toBe(expected);
  expect(
    [error, Busy({}, { cause: error }), fromRecord(toRecord(error)).value].map((each) => isRetryable(each)),
  ).toEqual([false, false, false]);
});

test("work that a driver did not wait for rejects, so that it is not committed", async () => {
  let working;
  const result = await transact(
    async (work) => void (working = work({})),
    () => new Promise((resolve) => setTimeout(resolve, 1, ok())),
  );
  expect(result.isErr()).toBe(true);
  await expect(working).rejects.toThrow("returned before the work was done");
});

test("the transaction's methods are its own again afterwards", async () => {
  const tx = Object.assign(Object.create({ query: async () => {} }), { rollback() {} });
  const before = Object.getOwnPropertyDescriptors(tx);
  await transact(
    (work) => work(tx),
    (given) => attempt(() => given.query()),
  );
  expect(Object.getOwnPropertyDescriptors(tx)).toEqual(before);
});
