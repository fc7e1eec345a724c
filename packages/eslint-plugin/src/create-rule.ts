import { ESLintUtils, type TSESLint, type TSESTree } from "@typescript-eslint/utils";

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

/** The edit that puts `text` in place of `node`, unless its `(` would make a call of a line with no semicolon. */
export function replacement(
  { sourceCode }: Context,
  node: TSESTree.Node,
  text: string,
): TSESLint.ReportFixFunction | undefined {
  const before = sourceCode.getTokenBefore(node);
  const mayJoin = text.startsWith("(") && before && /[\w$)\]}"'`]$/.test(before.value);
  return mayJoin && before.loc.end.line < node.loc.start.line
    ? undefined
    : (fixer) => fixer.replaceText(node, text);
}
