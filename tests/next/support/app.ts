import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { promisify } from "node:util";
import { vi } from "vitest";
import { writeProject } from "../../support/documented.ts";
import { freePort } from "../../support/server.ts";

const suite = join(import.meta.dirname, "..");
const next = join(suite, "node_modules/next/dist/bin/next");

export interface App {
  url: string;
  /** What `next build` printed. */
  built: string;
  /** Our lines since the last call. It first waits for `count` of them. */
  logged(count: number): Promise<string[]>;
  stop(): Promise<unknown>;
}

/** Runs `next build` and `next start` on a fixture with the chosen blocks of the docs. */
export async function startApp(
  name: string,
  choose: (file: string) => boolean,
  more: object = {},
): Promise<App> {
  const cwd = join(suite, "generated", name);
  writeProject(cwd, join(suite, "fixtures", name), choose);
  const env = { ...process.env, ...more, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" } as const;
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [next, "build"], { cwd, env }).catch(
    (failed) => {
      throw new Error(`next build failed\n${failed.stdout}\n${failed.stderr}`);
    },
  );

  const port = await freePort();
  const server = spawn(process.execPath, [next, "start", "--hostname", "127.0.0.1", "--port", `${port}`], {
    cwd,
    env,
  });
  const ended = once(server, "exit");
  let printed = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (printed += chunk));
  const stop = () => (server.kill("SIGKILL"), ended);
  const until = (test: () => unknown) =>
    vi.waitUntil(test, 60_000).catch(async () => {
      await stop();
      throw new Error(`next start printed only\n${printed}`);
    });
  await until(() => printed.includes("Ready"));

  let read = 0;
  const lines = () => (printed.match(/^\{"time".*\n/gm) ?? []).slice(read);
  async function logged(count: number) {
    await until(() => lines().length >= count);
    const fresh = lines().map((line) => JSON.parse(line));
    read += fresh.length;
    return fresh.map(({ level, err }) => `${level} ${err.ops.join(" ")} ${err.code}`);
  }
  return { url: `http://127.0.0.1:${port}`, built: stdout + stderr, logged, stop };
}
