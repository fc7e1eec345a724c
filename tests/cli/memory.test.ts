import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { generate } from "../../bench/logs/generate.ts";
import { answer, bin, tempFiles } from "../../packages/cli/test/harness.ts";
import { entries, jsonLines } from "../../packages/cli/test/sample.ts";

const file = tempFiles();

test("triage stays under 400 MB on a machine that has 64 cores", () => {
  const log = file("large.log", "");
  generate(log, 1e6);
  const preload = file(
    "cores.cjs",
    `require("node:os").availableParallelism = () => 64;
    require("node:module").syncBuiltinESMExports();
    process.on("exit", () => console.error(process.resourceUsage().maxRSS));`,
  );
  const { status, stderr } = spawnSync(process.execPath, ["--require", preload, bin, "triage", log], {
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  expect(Number(stderr) * 1024).toBeLessThan(400e6);
}, 300_000);

test("sql is not held to the memory limit of a scan", async () => {
  const sql = "SELECT len(list(range)) AS n FROM range(20000000)";
  expect(await answer("sql", sql, file("app.log", jsonLines(entries)))).toEqual([{ n: 20_000_000 }]);
});
