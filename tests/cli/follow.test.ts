import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, renameSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { bin, tempFiles } from "../../packages/cli/test/harness.ts";
import { entry, jsonLines } from "../../packages/cli/test/sample.ts";

const file = tempFiles();
const failed = (...ids) => jsonLines(ids.map((reqId) => ({ reqId, ...entry("X", ["a"]) })));

function follow(...args) {
  const child = spawn(process.execPath, [bin, "query", "--follow", ...args]);
  onTestFinished(() => void child.kill());
  let printed = "";
  child.stdout.on("data", (chunk) => (printed += chunk));
  const sees = (...ids) => expect.poll(() => printed.match(/r-\d+/g) ?? [], { timeout: 90_000 }).toEqual(ids);
  return { child, sees };
}

test("prints the latest that were there, then each match as it arrives, through a rotation, until Ctrl-C", async () => {
  const log = file("app.log", failed("r-1", "r-2", "r-3"));
  const { child, sees } = follow(log, "--limit", "2");
  await sees("r-2", "r-3");
  appendFileSync(log, failed("r-4"));
  renameSync(log, `${log}.1`);
  appendFileSync(log, jsonLines([{ log: failed("r-5"), stream: "stdout" }]));
  await sees("r-2", "r-3", "r-4", "r-5");
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([null, "SIGINT"]);
});

test("does not wait for the end of stdin, and ends when its reader does", async () => {
  const { child, sees } = follow("--csv");
  child.stdin.write(failed("r-1"));
  await sees("r-1");
  child.stdout.destroy();
  child.stdin.write(failed("r-2"));
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("memory does not grow with what has been read", { timeout: 300_000 }, async () => {
  const { child, sees } = follow("--code", "X");
  const traffic = jsonLines([{ level: 30, msg: "x".repeat(400) }]).repeat(2500);
  const ids = [];
  const megabytesAfter = async (megabytes) => {
    for (let i = 0; i < megabytes; i++) if (!child.stdin.write(traffic)) await once(child.stdin, "drain");
    ids.push(`r-${ids.length}`);
    child.stdin.write(failed(ids.at(-1)));
    await sees(...ids);
    return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1]) / 1024;
  };
  const early = await megabytesAfter(60);
  expect((await megabytesAfter(120)) - early).toBeLessThan(90);
});
