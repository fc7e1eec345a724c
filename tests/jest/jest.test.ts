// Runs every fixtures/*.spec.ts in Jest. Under ts-jest, a type error fails its file.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";

const fixtures = join(import.meta.dirname, "fixtures");
const specs = readdirSync(fixtures).filter((name) => name.endsWith(".spec.ts"));

function runJest(env) {
  const jest = join(import.meta.dirname, "node_modules/jest/bin/jest.js");
  // With no cache Jest knows no timings, so it uses its workers.
  const args = [jest, "--ci", "--json", "--no-cache", "--no-watchman", "--maxWorkers=2"];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: fixtures,
    env: { ...process.env, FORCE_COLOR: "0", ...env },
    encoding: "utf8",
  });
  expect(stdout, stderr).toMatch(/^\{/);
  return JSON.parse(stdout);
}

test.each([
  ["ts-jest", { TRANSFORM: "ts-jest" }],
  ["swc", { TRANSFORM: "swc" }],
  ["swc for ES5", { TRANSFORM: "swc", SWC_TARGET: "es5" }],
])(
  "under %s, only the tests that are meant to fail do",
  (_, env) => {
    const { testResults } = runJest(env);
    expect(testResults).toHaveLength(specs.length);
    expect(testResults.filter((file) => !file.assertionResults.length).map((file) => file.message)).toEqual(
      [],
    );

    const failures = testResults
      .flatMap((file) => file.assertionResults)
      .filter(({ status }) => status !== "passed")
      .map(({ title, failureMessages }) => [title, stripVTControlCharacters(failureMessages.join())]);
    expect(Object.fromEntries(failures)).toEqual({
      "fails: an Err is no Ok": expect.stringMatching(
        /expected an Ok, but got this error:\n\nTAKEN [^]*at repo\.insert[^]*password=\[redacted\]/,
      ),
      "fails: a field that JSON cannot hold": expect.stringMatching(/- +"id": 2n[^]*\+ +"id": 1n/),
    });
  },
  300_000,
);
