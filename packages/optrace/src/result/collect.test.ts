import { expect, test } from "vitest";
import { collect, err, explain, ok, okAsync, partition } from "../index.ts";

test.each([
  [[], []],
  [{}, {}],
  [
    [ok(1), ok(undefined)],
    [1, undefined],
  ],
  [
    { b: ok(1), a: ok(2), ["__proto__"]: ok(3) },
    { b: 1, a: 2, ["__proto__"]: 3 },
  ],
])("collect keeps the shape: %#", (results, values) => {
  expect(collect(results)).toStrictEqual(ok(values));
});

test("collect joins every error in order, an Err of nothing too", () => {
  expect(collect({ a: err("x"), b: ok(1), c: err("y") }).error.errors).toEqual(["x", "y"]);
  expect(explain(collect([err(undefined)]).error)).toBe(
    "MULTIPLE: [#0: UNEXPECTED: the failure was undefined]",
  );
});

test("partition splits arrays and records", () => {
  expect(partition([ok(1), err("x"), ok(2)])).toEqual([[1, 2], ["x"]]);
  expect(partition({ a: ok(1), b: err("x") })).toEqual([{ a: 1 }, { b: "x" }]);
});

test.each([
  [[okAsync(1)], /each item must be a Result \(await a ResultAsync first\)/],
  [new Set([err("lost")]), /the collection must be an array or a record/],
  [null, /the collection must be an array or a record, but got null/],
  ["text", /the collection must be an array or a record/],
])("what is no collection of Results is refused: %#", (results, message) => {
  expect(() => collect(results)).toThrow(message);
});

test.each([collect, partition])("a hole in a list is no success", (gather) => {
  const results = new Array(2).fill(ok(1), 1);
  expect(() => gather(results)).toThrow("each item must be a Result");
});
