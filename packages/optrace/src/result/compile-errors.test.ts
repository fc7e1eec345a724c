// What the compiler says of the built declarations, and what needs compiler options other than ours.
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const MISTAKES = [
  'op("a", (id: string) => ({ id }))',
  'op("a", async (id: string) => ({ id }))',
  'op("a", async (id: string) => { await load(id); })',
  'op("a", async function* (id: string) { return { text: yield* load(id) }; })',
  'op("a", async function* (id: string) { yield* load(id); })',
  'op("a", async function* (id: string) { return id ? yield* load(id) : err(Gone()); })',
  'op("a", async (id: string) => { if (id) return ok(id); })',
  'op("a", async (id: string) => id, { adopt: [Gone], fields: (id) => ({ id }) })',
  `op("a", async (${[..."abcdefgh"].map((name) => `${name}: { someLongName: string; another: Record<string, number[]> }`)}) => a)`,
  'opSync("a", (id: string) => id)',
  'opSync("a", function* () { return 1; })',
  'opSync("a", async () => ok(1))',
  'runOp("a", async () => 1)',
  'runOp("a", async function* () { return yield* load(this.id); }, { self: { id: "" } })',
  'runOpSync("a", () => 1)',
];

const PRELUDE = `import { defineError, err, ok, op, opSync, runOp, runOpSync } from "../../dist/index.js";
  const Gone = defineError("GONE", { kind: "not_found", message: "x" });
  const load = op("load", async (id: string) => (id ? ok(id) : err(Gone())));`.replaceAll("\n", "");

const METHOD = `class Users {
    size = 1;
    tagged<T>(tag: T) { return runOp("a", async function* () { return ok({ tag, size: this.size }); }, { self: this }); }
  }
  const wrong: never = new Users().tagged(new Date());`.replaceAll("\n", "");

/** The compiler's messages about each line. */
function diagnose(lines) {
  const file = fileURLToPath(new URL("program.ts", import.meta.url)).replaceAll("\\", "/");
  const options = {
    strict: true,
    // As in a project that the NestJS CLI made.
    strictBindCallApply: false,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? lines.join(";\n") : readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const messages = lines.map(() => []);
  for (const { start, messageText } of program.getSemanticDiagnostics(source))
    messages[source.getLineAndCharacterOfPosition(start).line].push(
      ts.flattenDiagnosticMessageText(messageText, "\n"),
    );
  return messages;
}

const [ofPrelude, ofMethod, ...ofMistakes] = diagnose([PRELUDE, METHOD, ...MISTAKES]);

test("what is right compiles", () => {
  expect(ofPrelude).toEqual([]);
});

test.each(MISTAKES.map((code, index) => [code, ofMistakes[index]]))(
  "the reason comes first: %s",
  (_, messages) => {
    expect(messages).toHaveLength(1);
    expect(messages[0].split("\n").slice(0, 2).join()).toContain("the body must return ok(…) or err(…)");
  },
);

test("a method keeps its generics and its this without strictBindCallApply", () => {
  expect(ofMethod).toEqual([
    expect.stringContaining("'ResultAsync<{ tag: Date; size: number; }, Unexpected>'"),
  ]);
});
