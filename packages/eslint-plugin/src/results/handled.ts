import { AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { callOn, methodCall } from "../syntax/tree.ts";
import { alternatives, pushedBy, returnsOf } from "../syntax/values.ts";
import { functionBehind, initializerOf, readsOf, variableOf } from "../syntax/variables.ts";
import { consumesError, isSpent } from "./consumed.ts";
import { failureOf, type Failure } from "./failure.ts";
import { relayed } from "./relay.ts";

/** True if a callback has acted on each error that `expression` may hold. */
export function isHandled(
  context: Context,
  expression: TSESTree.Node,
  seen = new Set<TSESTree.Node>(),
): boolean {
  if (seen.has(expression)) return true;
  seen.add(expression);
  return alternatives(expression).every((node) => {
    if (consumesError(context, node) || (node.type !== T.SpreadElement && !failureOf(context, node)))
      return true;
    const variable = variableOf(context, node);
    const first = initializerOf(context, node);
    const pushed = variable ? readsOf(variable).flatMap((read) => pushedBy(callOn(read), read) ?? []) : [];
    const sources = first ? [first, ...pushed] : relayed(context, node);
    return !!sources?.every((source) => isHandled(context, source, seen));
  });
}

/** True if that holds for what the function `callback` gives, as far as this file or its type shows. */
export function givesHandled(context: Context, callback: TSESTree.Node, failure: Failure): boolean {
  // A bound function's type does not lead to its source.
  const source = methodCall(callback)?.receiver ?? callback;
  const fn = functionBehind(context, source);
  const exits = fn ? returnsOf(fn).filter((exit) => failureOf(context, exit)) : [];
  return exits.length > 0
    ? exits.every((exit) => isHandled(context, exit))
    : isSpent(context, source, failure);
}
