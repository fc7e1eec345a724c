import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import type { Context } from "../create-rule.ts";
import { failedResult } from "../results/tested.ts";
import { conditionsOf } from "../syntax/conditions.ts";
import { ancestors, type FunctionNode } from "../syntax/tree.ts";
import { handedTo } from "../typed/callee.ts";
import { typeOf } from "../typed/types.ts";
import { ERROR_HANDLERS } from "./callbacks.ts";
import { extend, pathOf, type Path } from "./path.ts";

/** The error that a piece of code was given to deal with. */
export interface Received {
  /** The `catch`, the callback, or the branch that runs for an Err. */
  readonly handler: TSESTree.Node;
  /** How the handler reads the error; `undefined` if it takes none, or takes it apart. */
  readonly path: Path | undefined;
  /** The same as source text. */
  readonly text: string | undefined;
}

/** The innermost error that the code at `node` is dealing with, within its own function. */
export function receivedAt(context: Context, node: TSESTree.Node): Received | undefined {
  for (const around of [node, ...ancestors(node)]) {
    if (around.type === T.CatchClause) return fromParameter(context, around, around.param ?? undefined);
    if (ASTUtils.isFunction(around)) return fromCallback(context, around);
    const [condition] = conditionsOf(around);
    const result = condition?.isNext && failedResult(context, condition.test, condition.outcome);
    const path = result && extend(pathOf(context, result), "error");
    if (path) return { handler: condition.scope, path, text: `${context.sourceCode.getText(result)}.error` };
  }
  return undefined;
}

function fromCallback(context: Context, fn: FunctionNode): Received | undefined {
  return handedTo(context, fn, ERROR_HANDLERS) && fromParameter(context, fn, fn.params[0]);
}

function fromParameter(
  context: Context,
  handler: TSESTree.Node,
  parameter?: TSESTree.Node,
): Received | undefined {
  if (parameter?.type !== T.Identifier) return { handler, path: undefined, text: undefined };
  if (isTypeFlagSet(typeOf(context, parameter), ts.TypeFlags.VoidLike | ts.TypeFlags.Never)) return undefined;
  return { handler, path: pathOf(context, parameter), text: parameter.name };
}
