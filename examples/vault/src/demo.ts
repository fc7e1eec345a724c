// Makes the vault fail in every way, and shows what the client and the operator each get.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { PGlite } from "@electric-sql/pglite";
import { type ErrorRecord, explain, fromRecord, hasOp, must, type OpError, opPaths } from "optrace";
import { destination, pino } from "pino";
import { type Call, send } from "./drive/client.ts";
import { tour } from "./drive/tour.ts";
import { incident } from "./incident.ts";
import { startVault } from "./server.ts";

const inRepository = (path: string): string =>
  relative(process.cwd(), fileURLToPath(new URL(`../../../${path}`, import.meta.url)));
const LOG_FILE = inRepository("out/vault.log");
const INCIDENT_FILE = inRepository("out/incident.log");
const REPORT_FILE = inRepository("out/report.html");

/** The errors in the log, by request ID. */
function readLog(): Map<string, OpError> {
  const lines = readFileSync(LOG_FILE, "utf8").split("\n").filter(Boolean);
  const entries = lines.map((line) => JSON.parse(line) as { reqId: string; err: ErrorRecord });
  return new Map(entries.map(({ reqId, err }) => [reqId, must(fromRecord(err))]));
}

async function show(url: string, story: string, request: string, call?: Call): Promise<unknown> {
  const response = await send(url, request, call);
  const body = await response.text();
  console.log(`\n${story}: ${request}`);
  console.log(`  client  ${response.status} ${body}`);

  const error = readLog().get(response.headers.get("X-Request-ID") ?? "");
  if (error) {
    for (const path of opPaths(error)) console.log(`  Ops     ${path.join(" > ")}`);
    console.log(`  log     ${explain(error)}`);
  }
  return JSON.parse(body);
}

async function makeRequests(): Promise<void> {
  const db = new PGlite();
  const logger = pino(destination({ dest: LOG_FILE, mkdir: true, append: false, sync: true }));
  const vault = await startVault(db, logger);
  console.log(`The vault is at ${vault.url}.`);
  await tour((story, request, call) => show(vault.url, story, request, call), db);
  await vault.close();
  await incident(db, INCIDENT_FILE);
  await db.close();
}

function askTheLog(pattern: string): void {
  const log = readLog();
  const matches = [...log].filter(([, error]) => hasOp(error, pattern));
  console.log(`\nWhich failures passed through ${pattern}? ${matches.length} of ${log.size}:`);
  for (const [requestId, error] of matches) console.log(`  ${requestId}  ${error.code}`);
}

function optrace(...args: string[]): void {
  console.log(`\n$ optrace ${args.map((arg) => (arg.includes("*") ? `'${arg}'` : arg)).join(" ")}`);
  execFileSync(process.execPath, [inRepository("packages/cli/dist/main.js"), ...args], { stdio: "inherit" });
}

await makeRequests();
askTheLog("repo.*");
optrace("tree", LOG_FILE);
optrace("impact", "repo.*", LOG_FILE);
console.log("\nAn hour of three tenants' requests, with a migration that goes wrong:");
optrace("triage", INCIDENT_FILE);
optrace("report", INCIDENT_FILE, "-o", REPORT_FILE);
console.log(`\nThe logs are ${LOG_FILE} and ${INCIDENT_FILE}. Open ${REPORT_FILE} in a browser.`);
