import { ESLintUtils, type TSESLint } from "@typescript-eslint/utils";

/** Defines a rule, inferring its message ids and options. */
export const createRule = ESLintUtils.RuleCreator.withoutDocs;

/** The context of any rule, for code that only reads the file. */
export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** A report's suggestions: one, if there is an edit to offer. */
export function suggestion<Id extends string>(
  messageId: Id,
  fix: TSESLint.ReportFixFunction | false | undefined,
): TSESLint.ReportSuggestionArray<Id> {
  return fix ? [{ messageId, fix }] : [];
}
