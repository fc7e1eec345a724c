import { AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { inScope } from "../syntax/imports.ts";
import { enclosingFunction } from "../syntax/tree.ts";
import { returnsOf } from "../syntax/values.ts";
import { hasType } from "../typed/types.ts";

/** The edit that turns `throw error;` or `error;` into `return err(error);`, with the import if that is needed. */
export function returnErr(context: Context, error: TSESTree.Node): TSESLint.ReportFixFunction | undefined {
  const statement = error.parent;
  const fits = statement?.type === T.ExpressionStatement && givesResults(context, statement);
  const err = (fits || statement?.type === T.ThrowStatement) && inScope(context, error, "err");
  if (!err) return undefined;
  const text = context.sourceCode.getText(error);
  const argument = error.type === T.SequenceExpression ? `(${text})` : text;
  return (fixer) => [...err.edits(fixer), fixer.replaceText(statement, `return ${err.name}(${argument});`)];
}

function givesResults(context: Context, statement: TSESTree.Node): boolean {
  const fn = enclosingFunction(statement);
  return !!fn && returnsOf(fn).some((exit) => hasType(context, exit, ["neverthrow:Ok", "neverthrow:Err"]));
}
