import { expect, test } from "vitest";
import { answer, tempFiles } from "../../test/harness.ts";
import { entry, jsonLines } from "../../test/sample.ts";
import { checkPattern } from "./patterns.ts";

const file = tempFiles();

test.each(["", " ", "a >", "> a", "a >>> b", "a > > b"])("%j is malformed", (pattern) => {
  expect(() => checkPattern(pattern)).toThrow(/has an empty step/);
});

test("a pattern has a longest length", () => {
  expect(checkPattern("a".repeat(1000))).toHaveLength(1000);
  expect(() => checkPattern("a".repeat(1001))).toThrow("at most 1000 characters");
});

test("patterns that would make a backtracking matcher run for years are answered", async () => {
  const log = file("long.log", jsonLines([entry("X", Array(60).fill("a".repeat(100)))]));
  expect(await answer("query", log, "--count", "--op", `${"*a".repeat(400)}*b`)).toBe(0);
  expect(await answer("query", log, "--count", "--op", `${"*>>".repeat(330)}b`)).toBe(0);
  expect(await answer("query", log, "--count", "--op", `${"*a>>".repeat(59)}a*`)).toBe(1);
});
