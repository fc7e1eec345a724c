import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";

test("explore and withFaults work under node:test", () => {
  const args = ["--test", "--test-reporter=tap", join(import.meta.dirname, "fixtures/node-test.mjs")];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect([status, stdout]).toEqual([0, expect.stringContaining("# pass 2")]);
});
