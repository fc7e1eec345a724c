import { join } from "node:path";
import type { Linter } from "eslint";
import type ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { lint } from "./lint.ts";
import { compileErrors, programOf } from "./program.ts";

/** Source text, with each expected report marked as `«messageId:code»`. */
export type Case =
  | string
  | {
      code: string;
      /** The text after the first report's suggestion. Without it, no suggestion may be made. */
      fixed?: string;
      options?: object;
      /** For a mistake that the compiler also objects to. */
      compiles?: false;
      /** Leaves out the shared imports. */
      bare?: true;
    };

interface Suite {
  /** Imports and declarations for every case. */
  header: string;
  /** Other modules that the cases import, by file name. */
  modules?: Record<string, string>;
  /** Where the cases claim to be, which decides the packages that they can import. */
  folder?: string;
  valid: Case[];
  invalid: Case[];
}

const MARK = /«(\w+):([^»]*)»/g;

/** A case whose suggestion turns the marked code into `text`. */
export const becomes = (code: string, text: string): Case => ({
  code,
  fixed: code.replace(/«.*»/s, () => text),
});

/** One program serves all the suites of a test file, since making it costs more than a hundred cases do. */
const files = new Map<string, string>();
let program: ts.Program;

/** Tests a rule on real types. Every case and every suggestion must compile, and a suggestion must end the report. */
export function testRule(rule: string, suite: Suite): void {
  describe(rule, () => defineTests(rule, suite));
}

function defineTests(rule: string, suite: Suite): void {
  const { header, modules = {}, folder = import.meta.dirname, valid, invalid } = suite;
  const pathTo = (name: string): string => join(folder, "cases", name);
  for (const [name, text] of Object.entries(modules)) files.set(pathTo(name), text);
  beforeAll(() => void (program ??= programOf(files)));

  function add(text: string): string {
    const file = pathTo(`${files.size}.tsx`);
    files.set(file, text);
    return file;
  }

  function define(each: Case, isValid: boolean): void {
    const { code, fixed, options, compiles = true, bare } = typeof each === "string" ? { code: each } : each;
    const start = bare ? "" : `${withUsedImports(header, `${code} ${fixed}`)}\n`;
    const source = start + code.replaceAll(MARK, "$2");
    const file = add(source);
    const fixedFile = fixed === undefined ? undefined : add(start + fixed);
    const rules: Linter.RulesRecord = { [`optrace/${rule}`]: options ? ["error", options] : "error" };

    test(code, () => {
      if (compiles) expect(compileErrors(program, file)).toEqual([]);
      const messages = lint(program, file, rules);
      expect(marked(source, messages).slice(start.length)).toBe(code);
      expect(messages.length === 0).toBe(isValid);
      const fix = messages[0]?.suggestions?.[0]?.fix;
      const applied = fix && source.slice(0, fix.range[0]) + fix.text + source.slice(fix.range[1]);
      expect(applied?.slice(start.length)).toBe(fixed);
      if (!fixedFile) return;
      expect(compileErrors(program, fixedFile)).toEqual([]);
      expect(lint(program, fixedFile, rules)).toHaveLength(messages.length - 1);
    });
  }

  describe("valid", () => valid.forEach((each) => define(each, true)));
  describe("invalid", () => invalid.forEach((each) => define(each, false)));
  test("has as many valid as invalid cases", () =>
    expect(valid.length).toBeGreaterThanOrEqual(invalid.length));
}

/** `header` without the named imports that nothing uses, which cost more to check and lint than a case does. */
function withUsedImports(header: string, code: string): string {
  const names = /(?<=import (?:type )?\{)[^}]*/g;
  const used = new Set(`${header.replace(names, "")} ${code}`.match(/\w+/g));
  const isUsed = (specifier: string): boolean => used.has(specifier.trim().split(" ").at(-1) ?? "");
  return header
    .replace(names, (list) => list.split(",").filter(isUsed).join())
    .replace(/import (type )?\{\} from "[^"]*";/g, "");
}

function marked(source: string, messages: Linter.LintMessage[]): string {
  const offset = (line: number, column: number): number =>
    source.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  return messages.reduceRight(
    (text, { line, column, endLine = line, endColumn = column, messageId, message }) => {
      const [from, to] = [offset(line, column), offset(endLine, endColumn)];
      return `${text.slice(0, from)}«${messageId ?? message}:${text.slice(from, to)}»${text.slice(to)}`;
    },
    source,
  );
}
