import { parse } from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { Linter as Linter9 } from "eslint9";
import type ts from "typescript";
import { expect } from "vitest";
import plugin from "../../src/index.ts";

/** What the preset, or just `rules`, reports for one file of a program. ESLint 9 and 10 must agree on each report. */
export function lint(program: ts.Program, file: string, rules?: Linter.RulesRecord): Linter.LintMessage[] {
  const { strict } = plugin.configs;
  const config = {
    ...strict,
    rules: rules ?? strict.rules,
    // `lib` is only the globals that scope analysis declares anew for each file. The program has all the types.
    languageOptions: { parser, parserOptions: { programs: [program], lib: ["es5"] } },
  };
  const code = program.getSourceFile(file)?.text ?? "";
  const cwd = parse(file).root;
  const messages = new Linter({ cwd }).verify(code, config, file);
  if (messages.length > 0) expect(new Linter9({ cwd }).verify(code, config, file)).toMatchObject(messages);
  return messages;
}
