// The two ways in which neverthrow itself wraps errors.
import { err, ok, Result } from "neverthrow";
import { describe, expect, test } from "vitest";
import { defineError, explain, findAll, fromRecord, is, isRetryable, must } from "../index.ts";
import { opPaths, ops, opSync, toRecord, wrap } from "../index.ts";

const NoUser = defineError("NO_USER", { kind: "not_found", message: "No such user." });
const Busy = defineError("BUSY", { kind: "unavailable", message: "Try later." });

const failureOf = (body: () => Result<unknown, unknown>): unknown =>
  opSync("users.all", body)()._unsafeUnwrapErr();
const combined = (...errors: unknown[]) => Result.combineWithAllErrors(errors.map((error) => err(error)));

describe.each([
  ["as it is", (error: unknown) => error],
  ["revived", (error: unknown) => must(fromRecord(toRecord(error)))],
])("an error %s", (_, pass) => {
  test("shows each of combineWithAllErrors's errors, whatever it is", () => {
    const error = pass(
      failureOf(() => combined(wrap(NoUser(), "repo.load"), new RangeError("far"), "token=abc", Busy())),
    );
    expect(explain(error)).toBe(
      "users.all: UNEXPECTED: Array: [repo.load: NO_USER: No such user.; RangeError: far; token=[redacted]; BUSY: Try later.]",
    );
    expect([is(error, NoUser), is(error, RangeError), findAll(error, Busy).length]).toEqual([true, true, 1]);
    expect(opPaths(error)).toEqual([["users.all", "repo.load"], ["users.all"]]);
    expect(toRecord(error).branches?.map(({ code }) => code)).toEqual(["NO_USER", "BUSY"]);
  });

  test("shows the error inside _unsafeUnwrap's throw", () => {
    const error = pass(failureOf(() => ok(err(wrap(NoUser(), "repo.load"))._unsafeUnwrap())));
    expect(is(error, NoUser)).toBe(true);
    expect(ops(error)).toEqual(["users.all", "repo.load"]);
    expect(explain(error)).toMatch(/`_unsafeUnwrap` on an Err: repo\.load: NO_USER: No such user\.$/);
  });

  test("is retryable only if all of an array's errors are", () => {
    const verdicts = [[Busy(), Busy()], [Busy(), NoUser()], []].flatMap((errors) => [
      isRetryable(pass(failureOf(() => err(errors)))),
      isRetryable(pass(failureOf(() => ok(err(errors)._unsafeUnwrap())))),
    ]);
    expect(verdicts).toEqual([true, true, false, false, false, false]);
  });
});

test("the value inside _unsafeUnwrapErr's throw is no error, and stays out", () => {
  const error = failureOf(() => ok(ok("zq7mark")._unsafeUnwrapErr()));
  expect(JSON.stringify(toRecord(error))).not.toContain("zq7mark");
});
