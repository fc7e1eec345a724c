import { AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import type { Context } from "../create-rule.ts";
import { keyOf, unwrap } from "../syntax/tree.ts";
import { returnsOf } from "../syntax/values.ts";
import { functionBehind, initializerOf, isCaptured, parameterOf, variableOf } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";
import { checkerOf, compilerNode, programOf, typeOf } from "../typed/types.ts";
import { shapeOf } from "./shape.ts";

/** True if `expression` is certain to be a Result. A type is not trusted where TypeScript leaves `undefined` out of it. */
export function isCertain(
  context: Context,
  expression: TSESTree.Node,
  seen = new Set<TSESTree.Node>(),
): boolean {
  if (seen.has(expression)) return true;
  seen.add(expression);
  const node = unwrap(expression);
  if (!shapeOf(context, typeOf(context, expression)) || !shapeOf(context, typeOf(context, node)))
    return false;
  return sourcesOf(context, node)?.every((source) => isCertain(context, source, seen)) ?? false;
}

/** The expressions from which `node` has its value, as far as the file shows them; `undefined` if it may have none. */
function sourcesOf(context: Context, node: TSESTree.Node): TSESTree.Node[] | undefined {
  switch (node.type) {
    case T.AwaitExpression:
      return [node.argument];
    case T.ConditionalExpression:
      return [node.consequent, node.alternate];
    case T.LogicalExpression:
    case T.AssignmentExpression:
      return [node.right];
    case T.CallExpression: {
      if (!isStrict(context) && calleeOf(context, node).startsWith("typescript:")) return undefined;
      const fn = functionBehind(context, node.callee);
      return fn ? returnsOf(fn).filter((exit) => shapeOf(context, typeOf(context, exit))) : [];
    }
    case T.MemberExpression:
      return isDeclared(context, node) || isInStep(context, node) ? [] : undefined;
    default: {
      const variable = variableOf(context, node);
      return variable ? valuesOf(context, variable) : [];
    }
  }
}

function valuesOf(context: Context, variable: TSESLint.Scope.Variable): TSESTree.Node[] | undefined {
  const [definition] = variable.defs;
  if (!definition) return [];
  const { name, node } = definition;
  // A callback may have changed what an assignment narrowed, or run before the first one.
  const isLoose = isCaptured(variable) || !isStrict(context);
  if (isLoose && !shapeOf(context, typeOf(context, name))) return undefined;
  if (isLookedUp(context, name)) return undefined;
  if (node.type !== T.VariableDeclarator) return isStrict(context) ? [] : undefined;
  const startsEmpty = !node.init && !node.parent.declare && node.parent.parent.type !== T.ForOfStatement;
  if (startsEmpty && (isLoose || node.definite)) return undefined;
  return variable.references.flatMap(({ identifier, writeExpr }) =>
    writeExpr && writeExpr.parent === identifier.parent ? [writeExpr] : [],
  );
}

/** True for a name that a pattern takes from a list or a table. */
function isLookedUp(context: Context, { parent }: TSESTree.Node): boolean {
  if (parent?.type === T.ArrayPattern) return !checkerOf(context).isTupleType(typeOf(context, parent));
  return parent?.type === T.Property && !typeOf(context, parent.parent).getProperty(keyOf(parent) ?? "");
}

function isDeclared(context: Context, node: TSESTree.MemberExpression): boolean {
  const checker = checkerOf(context);
  const member =
    typeOf(context, node.object).getProperty(keyOf(node) ?? "") ??
    (node.computed ? undefined : checker.getSymbolAtLocation(compilerNode(context, node.property)));
  const declaration = member?.valueDeclaration;
  if (
    !isStrict(context) ||
    !declaration ||
    ("exclamationToken" in declaration && declaration.exclamationToken)
  )
    return false;
  return !!shapeOf(context, checker.getTypeOfSymbol(member));
}

/** True for `checks[i]` in `ids.filter((id, i) => …)`, where `checks` was made whole, as by `Promise.all`. */
function isInStep(context: Context, { object, property, computed }: TSESTree.MemberExpression): boolean {
  const index = computed ? parameterOf(context, property) : undefined;
  const list =
    index?.index === 1 && index.owner.parent?.type === T.CallExpression && initializerOf(context, object);
  return !!list && (list.type === T.AwaitExpression || list.type === T.CallExpression);
}

const isStrict = (context: Context): boolean =>
  isStrictCompilerOptionEnabled(programOf(context).getCompilerOptions(), "strictNullChecks");
