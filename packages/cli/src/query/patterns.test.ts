import fc from "fast-check";
import { expect, test } from "vitest";
import { answer, optrace, tempFiles } from "../../test/harness.ts";
import { matchedByLibrary, patterns, stacks } from "../../test/patterns.ts";
import { entry, jsonLines } from "../../test/sample.ts";
import { checkPattern } from "./patterns.ts";

const file = tempFiles();

test("--op selects exactly the errors that hasOp does", async () => {
  const log = file("stacks.log", jsonLines(stacks));
  let matching = 0;
  const property = fc.asyncProperty(patterns, async (pattern) => {
    const { code, stdout, stderr } = await optrace(["query", log, `--op=${pattern}`, "--json"]);
    if (code !== 0) expect(stderr).toContain("has an empty step");
    const ids = code === 0 ? JSON.parse(stdout).map((row) => row.requestId) : [];
    expect(ids).toEqual(matchedByLibrary(pattern));
    if (ids.length > 0) matching++;
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.PATTERN_RUNS ?? 25) });
  expect(matching).toBeGreaterThan(5);
});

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
