import { ASTUtils, AST_NODE_TYPES as T, TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import type { Context } from "../create-rule.ts";
import { unwrap, writtenName, type FunctionNode } from "../syntax/tree.ts";
import { resolve, usesOfFunction, variableOf } from "../syntax/variables.ts";
import { handedTo } from "../typed/callee.ts";
import { fullNameOf } from "../typed/package-of.ts";
import { hasType, membersOf, SERVER_RESPONSES, typeOf } from "../typed/types.ts";
import { CATCHERS, ERROR_HANDLERS } from "./callbacks.ts";
import { isToldApart } from "./told-apart.ts";

/**
 * True if `expression` may be anything that was thrown, so that nobody chose its text for a client. One that the
 * code has told apart, by its class or by a look at it, is not.
 */
export function isCaught(context: Context, expression: TSESTree.Node): boolean {
  const node = unwrap(expression);
  const source = resolve(context, node);
  const variable = variableOf(context, source);
  const receives = variable?.defs[0] && whatIsReceived(context, variable.defs[0]);
  if (!receives) return false;
  // A Result's error has a type that its author chose, unless that type says nothing.
  const isAnything = membersOf(context, typeOf(context, source)).some((type) =>
    receives === "throws" ? isVague(type) : isTypeFlagSet(type, ts.TypeFlags.Unknown),
  );
  return isAnything && !isToldApart(context, node, variable);
}

function whatIsReceived(
  context: Context,
  definition: TSESLint.Scope.Definition,
): "throws" | "errors" | undefined {
  const { type, node, name } = definition;
  if (type === TSESLint.Scope.DefinitionType.CatchClause) return node.param === name ? "throws" : undefined;
  if (!ASTUtils.isFunction(node) || node.params[0] !== name) return undefined;
  if (handedTo(context, node, CATCHERS) || isErrorHandler(context, node)) return "throws";
  return handedTo(context, node, ERROR_HANDLERS) && "errors";
}

/** Express's middleware of four parameters, Fastify's `setErrorHandler` and Hono's `onError`. */
function isErrorHandler(context: Context, fn: FunctionNode): boolean {
  const [, , response, next] = fn.params;
  if (response && next) return hasType(context, response, SERVER_RESPONSES);
  return usesOfFunction(context, fn).some(
    ({ parent }) =>
      parent?.type === T.CallExpression && /^(setErrorHandler|onError)$/.test(writtenName(parent)),
  );
}

/** `unknown`, `any`, an error of the runtime's own, or what a framework calls any error. */
function isVague(type: ts.Type): boolean {
  if (isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) return true;
  if (type.isIntersection()) return type.types.every(isVague);
  const [declaration] = type.getSymbol()?.declarations ?? [];
  return (
    !!declaration &&
    /^(typescript:\w*Error|@types\/node:ErrnoException|.*:FastifyError)$/.test(fullNameOf(declaration))
  );
}
