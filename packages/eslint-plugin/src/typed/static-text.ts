import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import type { Context } from "../create-rule.ts";
import { methodCall } from "../syntax/tree.ts";
import { alternatives, ingredients } from "../syntax/values.ts";
import { initializerOf, parameterOf, resolve, usesOfFunction, variableOf } from "../syntax/variables.ts";
import { calleeOf } from "./callee.ts";
import { checkerOf, compilerNode, membersOf, typeOf } from "./types.ts";
import { isWrittenOut } from "./written-out.ts";

const LITERALS = ts.TypeFlags.Literal | ts.TypeFlags.Undefined;
const TEXT_METHODS = /^typescript:\.(join|concat|trim|toLowerCase|toUpperCase)$/;

/** The one text that an expression can have, if the source says. */
export function textOf(context: Context, node: TSESTree.Node): string | undefined {
  const type = typeOf(context, node);
  if (type.isStringLiteral()) return type.value;
  const value = ASTUtils.getStaticValue(node, context.sourceCode.getScope(node))?.value;
  return typeof value === "string" ? value : undefined;
}

/** True if every text that `expression` can have is written in the source. */
export function isStatic(
  context: Context,
  expression: TSESTree.Node,
  seen = new Set<TSESTree.Node>(),
): boolean {
  if (seen.has(expression)) return true;
  seen.add(expression);
  return alternatives(expression).every((node) => {
    if (membersOf(context, typeOf(context, node)).every((type) => isTypeFlagSet(type, LITERALS))) return true;
    if (textOf(context, node) !== undefined || isWrittenOut(checkerOf(context), compilerNode(context, node)))
      return true;
    return sourcesOf(context, node)?.every((source) => isStatic(context, source, seen)) ?? false;
  });
}

/** The expressions that decide the value of `node`, where this file shows them all. */
function sourcesOf(context: Context, node: TSESTree.Node): TSESTree.Node[] | undefined {
  if (node.type === T.MemberExpression) return [node.object];
  if (node.type === T.CallExpression) {
    const receiver = methodCall(node)?.receiver;
    return receiver && TEXT_METHODS.test(calleeOf(context, node)) ? [receiver, ...node.arguments] : undefined;
  }
  if (node.type !== T.Identifier) return ingredients(node);
  const initializer = initializerOf(context, node);
  if (initializer) return isEmpty(resolve(context, initializer)) ? undefined : [initializer];
  const loop = variableOf(context, node)?.defs[0]?.parent?.parent;
  return loop?.type === T.ForOfStatement ? [loop.right] : argumentsFor(context, node);
}

/** An empty array or object is there to be filled at run time. */
function isEmpty(node: TSESTree.Node): boolean {
  return node.type !== T.TemplateLiteral && ingredients(node)?.length === 0;
}

/** What this file passes for a parameter; `undefined` if it never calls the function, or hands it on. */
function argumentsFor(context: Context, node: TSESTree.Node): TSESTree.Node[] | undefined {
  const parameter = parameterOf(context, node);
  if (!parameter || parameter.index < 0 || !ASTUtils.isFunction(parameter.owner)) return undefined;
  const uses = usesOfFunction(context, parameter.owner);
  const given = [];
  for (const use of uses) {
    const call = use.parent;
    if (call?.type !== T.CallExpression) return undefined;
    const list =
      /^typescript:\.(map|flatMap|forEach)$/.test(calleeOf(context, call)) && methodCall(call)?.receiver;
    if (call.callee === use) given.push(...call.arguments.slice(parameter.index, parameter.index + 1));
    else if (list) given.push(list);
    else return undefined;
  }
  return uses.length > 0 ? given : undefined;
}
