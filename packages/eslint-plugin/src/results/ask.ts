import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import type { Context } from "../create-rule.ts";
import { enclosingFunction } from "../syntax/tree.ts";
import type { Shape } from "./shape.ts";

const isPrimary = ASTUtils.isNodeOfTypes([
  T.Identifier,
  T.MemberExpression,
  T.CallExpression,
  T.TSNonNullExpression,
]);

/** The condition that asks the Result `node` what its truth was meant to tell. */
export function asCondition(context: Context, node: TSESTree.Node, shape: Shape): string | undefined {
  const text = isPrimary(node) ? context.sourceCode.getText(node) : `(${context.sourceCode.getText(node)})`;
  if (shape.form === "result") return `${text}.${questionFor(shape)}`;
  const canWait = shape.form === "pending" && enclosingFunction(node)?.async;
  return canWait ? `(await ${text}).${questionFor(shape)}` : undefined;
}

/** The same for a predicate that is given by name. `Boolean` tests the item itself. */
export function asPredicate(context: Context, node: TSESTree.Node, shape: Shape): string | undefined {
  const text = context.sourceCode.getText(node);
  if (shape.form !== "result" || !isPrimary(node) || /\beach\b/.test(text)) return undefined;
  return text === "Boolean" ? "(each) => each.isOk()" : `(each) => ${text}(each).${questionFor(shape)}`;
}

/** A Result of a boolean was tested for that boolean: `isOk()` would still let `ok(false)` through. */
function questionFor({ values }: Shape): string {
  const has = (flags: ts.TypeFlags): boolean => values.some((type) => isTypeFlagSet(type, flags));
  if (has(ts.TypeFlags.BooleanLike)) return "unwrapOr(false)";
  const mayBeEmpty = new Set(values).size > 1 && has(ts.TypeFlags.Null | ts.TypeFlags.Undefined);
  return mayBeEmpty ? "unwrapOr(undefined)" : "isOk()";
}
