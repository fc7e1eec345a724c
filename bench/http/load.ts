import { deepStrictEqual, strictEqual } from "node:assert";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import autocannon from "autocannon";
import { compile, here } from "../compile.ts";
import { checkFloor, figure, median, row } from "../report.ts";

interface Route {
  readonly title: string;
  readonly path: string;
  readonly status: number;
  readonly floor: number;
}

export const ROUTES = {
  driver: { title: "fails with a pg error and is logged", path: "/users/3", status: 500, floor: 0.5 },
  fail: { title: "fails through three layers and is logged", path: "/users/2", status: 404, floor: 1 },
  succeed: { title: "succeeds", path: "/users/1", status: 200, floor: 0.7 },
} satisfies Record<string, Route>;

/** Requests a second on one route of a fresh server on loopback, and its answer. */
async function measure(runtime: string, style: string, { path, status }: Route): Promise<[number, unknown]> {
  const log = here("dist/http.log");
  const server = spawn(runtime, [compile("http/server.ts"), style, log], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const url = `http://127.0.0.1:${parseInt(String(await once(server.stdout, "data")))}${path}`;
    const body = (await (await fetch(url)).json()) as object;
    const load = { url, connections: 20, pipelining: 10 };
    await autocannon({ ...load, duration: 2 });
    const { requests, duration, statusCodeStats, errors } = await autocannon({ ...load, duration: 4 });
    deepStrictEqual(Object.keys(statusCodeStats ?? {}), [String(status)]);
    strictEqual(errors, 0);
    return [requests.total / duration, { ...body, requestId: undefined }];
  } finally {
    server.kill();
    await once(server, "exit");
    rmSync(log, { force: true });
  }
}

export async function benchHttp(route: Route, runtime: string, rounds: number): Promise<void> {
  const ours: number[] = [];
  const theirs: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const [[rate, answer], [peerRate, peerAnswer]] = [
      await measure(runtime, "optrace", route),
      await measure(runtime, "throw", route),
    ];
    deepStrictEqual(answer, peerAnswer);
    ours.push(rate);
    theirs.push(peerRate);
  }
  const ratio = median(ours) / median(theirs);
  const spread = (rates: number[]): string =>
    `${figure(Math.min(...rates))} to ${figure(Math.max(...rates))}`;
  console.log(`\nA Hono route that ${route.title}`);
  row(
    "optrace",
    `${figure(median(ours))} req/s`,
    spread(ours),
    `${figure(ratio)}× theirs`,
    checkFloor(ratio, route.floor),
  );
  row("throw and catch", `${figure(median(theirs))} req/s`, spread(theirs));
}
