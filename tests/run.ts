// The slow set: `npm run test:slow -- [suite…] [-- vitest's arguments]`. A suite is a folder here with a package.json.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

const tests = import.meta.dirname;
const repo = join(tests, "..");

const env = {
  ...process.env,
  CHECKPOINT_DISABLE: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  WRANGLER_SEND_METRICS: "false",
};

const succeeds = (cwd: string, program: string, ...args: string[]): boolean =>
  spawnSync(program, args, { cwd, env, stdio: "inherit" }).status === 0;

/** Installs the suite's locked dependencies, and a copy of the built library, which so finds the suite's peers. */
function install(suite: string): boolean {
  const flags = ["--frozen-lockfile", "--ignore-workspace", "--ignore-scripts"];
  if (!succeeds(suite, process.execPath, join(repo, "scripts/pnpm.mjs"), "install", ...flags)) return false;
  const copy = join(suite, "node_modules/optrace");
  rmSync(copy, { recursive: true, force: true });
  for (const part of ["package.json", "dist"])
    cpSync(join(repo, "packages/optrace", part), join(copy, part), { recursive: true });
  return true;
}

function passes(name: string, vitestArgs: string[]): boolean {
  const suite = join(tests, name);
  const config = [suite, tests].map((folder) => join(folder, "vitest.config.ts")).find(existsSync)!;
  const started = Date.now();
  console.log(`\n== tests/${name}`);
  const passed =
    install(suite) &&
    succeeds(repo, "npx", "vitest", "run", "--root", suite, "--config", config, ...vitestArgs);
  console.log(
    `== tests/${name} ${passed ? "passed" : "failed"} in ${Math.round((Date.now() - started) / 1000)} s`,
  );
  return passed;
}

const all = readdirSync(tests).filter((name) => existsSync(join(tests, name, "package.json")));
const args = process.argv.slice(2);
const end = args.includes("--") ? args.indexOf("--") : args.length;
const asked = args.slice(0, end);
const unknown = asked.find((name) => !all.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". The suites are: ${all.join(", ")}.`);
  process.exit(2);
}

const failed = (asked.length ? asked : all).filter((name) => !passes(name, args.slice(end + 1)));
if (failed.length) console.error(`\nFailed: ${failed.join(", ")}`);
process.exitCode = failed.length ? 1 : 0;
