import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig, type Rolldown, type UserConfig } from "tsdown";

const adapters = readdirSync(new URL("src/adapters", import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }): [string, string] => [name, `./src/adapters/${name}/index.ts`]);

const common: UserConfig = {
  entry: { index: "./src/index.ts", ...Object.fromEntries(adapters) },
  platform: "neutral",
  target: "es2022",
  deps: { neverBundle: [/^node:/] },
  hash: false,
  sourcemap: true,
};

// These shorten the import. Node spends about a millisecond on each file, so all that the main entry needs goes into
// one. Doc comments are a third of that file, and editors read them from the declarations.
const quickToImport: Rolldown.OutputOptions = {
  codeSplitting: { groups: [{ name: "core", test: /src[\\/]index\.ts$/ }] },
  comments: { jsdoc: false },
  // Only local variables are renamed. Functions keep their names and their lines, so a stack trace stays readable.
  minify: {
    compress: true,
    mangle: { toplevel: false, keepNames: true },
    codegen: { removeWhitespace: false },
  },
};

// Node reads a file faster if all of it is ASCII. The few columns that this moves are not worth a new source map.
const asciiOnly: Rolldown.Plugin = {
  name: "ascii",
  generateBundle(_options, bundle) {
    const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const core = bundle["core.js"];
    if (core?.type === "chunk") core.code = core.code.replace(/[^\0-~]/g, escape);
  },
};

// The package ships `src`, so the maps need not repeat it.
const leanMaps = { sourcemapExcludeSources: true };

const browserPrinter = fileURLToPath(new URL("src/error/print/browser.ts", import.meta.url));
const warnings = fileURLToPath(new URL("src/options.ts", import.meta.url));
// A minifier drops the call of an empty function, and its arguments with it.
const NO_WARNINGS = "export function warnOnce() {} export function checkOptions() {}";

export default defineConfig([
  // Declarations come from the source alone, so a git install builds without any optional peer.
  {
    ...common,
    format: ["esm", "cjs"],
    outputOptions: { ...quickToImport, ...leanMaps },
    dts: { oxc: true, sourcemap: true },
    plugins: asciiOnly,
  },
  // The browser build is smaller in two ways: an error prints itself with the short printer, and there are no warnings or advice.
  {
    ...common,
    format: "esm",
    dts: false,
    outDir: "dist/browser",
    outputOptions: leanMaps,
    plugins: {
      name: "browser",
      load: (id) =>
        resolve(id) === warnings
          ? NO_WARNINGS
          : id.endsWith("promise-advice.ts")
            ? "export const promiseAdvice = () => {};"
            : null,
      resolveId: (source, importer) =>
        source === "./print/explain.ts" && importer?.endsWith("op-error.ts") ? browserPrinter : null,
    },
  },
]);
