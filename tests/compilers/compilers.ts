// Each compiler and target, as a function that gives the fixture as CommonJS.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const require = createRequire(import.meta.url);
const source = readFileSync(join(import.meta.dirname, "fixtures/bodies.ts"), "utf8");
const esbuild = (code, options) => require("esbuild").transformSync(code, { format: "cjs", ...options }).code;

// tsc 5.4 cannot lower `await using` and an async generator in one pass: it leaves a bare `await`.
const tsc = (version, target, more = {}) =>
  require(`ts-${version}`).transpileModule(
    version === "5.4" ? esbuild(source, { loader: "ts", target: "es2022", format: "esm" }) : source,
    { compilerOptions: { target, module: "commonjs", ...more } },
  ).outputText;

/** TypeScript 7 is a native program. */
function nativeTsc(target) {
  const cwd = mkdtempSync(join(tmpdir(), "optrace-tsc-"));
  writeFileSync(join(cwd, "bodies.ts"), source);
  const manifest = require.resolve("ts-7.1/package.json");
  const program = join(manifest, "..", require(manifest).bin.tsc);
  execFileSync(
    process.execPath,
    [program, "bodies.ts", "--noCheck", "--target", target, "--module", "commonjs"],
    { cwd },
  );
  const code = readFileSync(join(cwd, "bodies.js"), "utf8");
  rmSync(cwd, { recursive: true });
  return code;
}

const swc = (name, target, minify = false) =>
  require(name).transformSync(esbuild(source, { loader: "ts", target: "es2022", format: "esm" }), {
    jsc: { target, ...(minify && { minify: { compress: true, mangle: true } }) },
    module: { type: "commonjs" },
    minify,
  }).code;

const babel = (targets) =>
  require("@babel/core").transformSync(esbuild(source, { loader: "ts", target: "es2022", format: "esm" }), {
    configFile: false,
    presets: [[require("@babel/preset-env"), { targets, modules: "commonjs" }]],
  }).code;

const TARGETS = ["es2015", "es2017", "es2022"];
const each = (targets, name, compile) =>
  targets.map((target) => [`${name} ${target}`, () => compile(target)]);
const minified = (code) => esbuild(code, { minify: true, target: "es2017" });

export const COMPILERS = Object.fromEntries([
  ...["5.4", "5.6", "5.9", "6.0"].flatMap((version) =>
    each(TARGETS, `tsc ${version}`, (to) => tsc(version, to)),
  ),
  ...each(TARGETS, "tsc 7.1", nativeTsc),
  ["tsc 5.9 es5", () => tsc("5.9", "es5", { downlevelIteration: true })],
  ["tsc 6.0 es2017 with tslib", () => tsc("6.0", "es2017", { importHelpers: true })],
  ["tsc 6.0 es2017, minified", () => minified(tsc("6.0", "es2017"))],
  ...each(TARGETS, "esbuild", (target) => esbuild(source, { loader: "ts", target })),
  ["esbuild es2017, minified", () => minified(esbuild(source, { loader: "ts", target: "es2017" }))],
  ...each(["es5", ...TARGETS], "swc", (target) => swc("@swc/core", target)),
  ["swc es2017, minified", () => swc("@swc/core", "es2017", true)],
  ...each(["ie 11", "chrome 51", "chrome 58", "node 20"], "Babel for", babel),
]);

/** Their helpers give no safe way to close a generator at every operand. */
export const OLD_HELPERS = Object.fromEntries([
  ["tslib 2.5", () => tsc("5.4", "es2017", { importHelpers: true }).replace('"tslib"', '"tslib-2.5"')],
  ["swc 1.3 es5", () => swc("swc-1.3", "es5")],
]);
