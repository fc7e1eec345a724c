import fc from "fast-check";
import { expect, test } from "vitest";
import { optrace, tempFiles } from "../../packages/cli/test/harness.ts";
import { junk } from "../../packages/cli/test/junk.ts";
import { matchedByLibrary, patterns, stacks } from "../../packages/cli/test/patterns.ts";
import { entry, jsonLines } from "../../packages/cli/test/sample.ts";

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

test("whatever a record's keys hold, every command answers", async () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom("[", '["a"', "[1]", [null], [[1]]));
  const branch = fc.record({ code: value, kind: value, ops: value, fields: value }, { requiredKeys: [] });
  const keys = {
    code: value,
    severity: value,
    ops: value,
    message: value,
    fields: value,
    tree: value,
    branches: fc.oneof(value, fc.array(branch)),
  };
  const odd = fc.sample(fc.tuple(value, fc.record(keys, { requiredKeys: [] })), { seed: 6, numRuns: 1000 });
  const stdin =
    jsonLines(odd.map(([time, more]) => ({ time, reqId: "r", ...entry("X", ["a"], more) }))) +
    fc.sample(junk, { seed: 7, numRuns: 100 }).join("\n");
  const commands = [
    "query --json",
    "query --by path",
    "query --by field:a",
    "query --where a=1 --since 1h",
    "tree",
    "triage",
    "query --by cause --by secondary --grep a",
    "impact *",
    "show r",
    "sql FROM\terrors",
  ];
  for (const command of commands) {
    const { code, stderr } = await optrace(command.split(" "), { stdin });
    expect(code, `${command}: ${stderr}`).toBe(0);
  }
});
