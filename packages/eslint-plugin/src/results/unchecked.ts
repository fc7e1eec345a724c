import { AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { callOn, contains, methodCall } from "../syntax/tree.ts";
import { alternatives, widest } from "../syntax/values.ts";
import { isShared, readsOf, resolve, variableOf } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";
import { consumesError } from "./consumed.ts";
import { discardOf } from "./discard.ts";
import { failureOf } from "./failure.ts";
import { relayed } from "./relay.ts";

/** These give what a collection already held, and are called for their effect on it. */
const OWNED = /^typescript:\.(sort|reverse|fill|copyWithin|splice|pop|shift|get)$/;

const uses = new WeakMap<TSESLint.Scope.Variable, TSESTree.Node[]>();

/**
 * True if an error in `node` has no other way to be seen, so that throwing the value away loses it.
 * What is done with a variable inside `within` is no other way.
 */
export function isUnchecked(context: Context, node: TSESTree.Node, within = node): boolean {
  if (node.type === T.MemberExpression || node.type === T.AssignmentExpression) return false;
  if (node.type !== T.SpreadElement && !failureOf(context, node)) return false;
  if (node.type === T.Identifier) {
    const variable = variableOf(context, node);
    if (!variable || isShared(variable) || consumesError(context, resolve(context, node))) return false;
    return usesOf(context, variable).every((use) => contains(within, use));
  }
  if (OWNED.test(calleeOf(context, node)) || consumesError(context, node)) return false;
  const sources = relayed(context, node)?.flatMap(alternatives);
  if (!sources) return true;
  if (!passesOnly(context, node)) return false;
  // `this.last.map(show)` reads like a use and is none, whereas `Promise.all(this.pending)` only waits.
  const isChained = !calleeOf(context, node).startsWith("typescript:") && node.type === T.CallExpression;
  return sources.some((source) =>
    source.type === T.MemberExpression ? isChained : isUnchecked(context, source, within),
  );
}

function usesOf(context: Context, variable: TSESLint.Scope.Variable): TSESTree.Node[] {
  let found = uses.get(variable);
  if (!found) uses.set(variable, (found = readsOf(variable).filter((read) => isUse(context, read))));
  return found;
}

/** True unless the value of `expression` is only passed along to where it is thrown away. */
function isUse(context: Context, expression: TSESTree.Node): boolean {
  const node = widest(expression);
  const next = callOn(node) ?? node.parent;
  if (!next || consumesError(context, next)) return true;
  if (isFilledAfresh(next, node)) return false;
  if (relayed(context, next)?.includes(node)) return !passesOnly(context, next) || isUse(context, next);
  const discard = discardOf(context, node);
  return discard === undefined || discard === "void";
}

/** Handing a Result to a function of the user's is a use, even if that function hands it back. */
function passesOnly(context: Context, node: TSESTree.Node): boolean {
  return (
    node.type !== T.CallExpression ||
    /^(neverthrow:|typescript:|optrace:collect$)/.test(calleeOf(context, node))
  );
}

/** `tasks.push(save(x))` reads `tasks`, but looks at no error in it. */
function isFilledAfresh(call: TSESTree.Node, list: TSESTree.Node): boolean {
  const method = methodCall(call);
  if (call.type !== T.CallExpression || method?.name !== "push" || method.receiver !== list) return false;
  return call.arguments.flatMap(alternatives).every((argument) => argument.type === T.CallExpression);
}
