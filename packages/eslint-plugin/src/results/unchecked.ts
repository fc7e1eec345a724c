import { AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { callOn, contains } from "../syntax/tree.ts";
import { alternatives, pushedBy, returnedBy, widest } from "../syntax/values.ts";
import { isShared, readsOf, resolve, variableOf } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";
import { consumesError } from "./consumed.ts";
import { discardOf } from "./discard.ts";
import { failureOf } from "./failure.ts";
import { isHandled } from "./handled.ts";
import { relayed } from "./relay.ts";

/** These give what a collection already held, and are called for their effect on it. */
const OWNED = /^typescript:\.(sort|reverse|fill|copyWithin|splice|pop|shift|get|at)$/;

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
    if (!variable || isShared(variable)) return false;
    // A callback's own variable is looked at by anything but its `return`.
    const isOwn = variable.identifiers.some((name) => contains(within, name));
    const isIdle = (use: TSESTree.Node): boolean =>
      isOwn ? use === node || !!returnedBy(use) : contains(within, use);
    return usesOf(context, variable).every(isIdle) && !isHandled(context, node);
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
  // `tasks.push(save(x))` reads `tasks`, but looks at no error in it.
  if (pushedBy(next, node)?.every((item) => isFresh(context, item))) return false;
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

/** True for a call, or for the name of one that is read nowhere else. */
function isFresh(context: Context, item: TSESTree.Node): boolean {
  const variable = variableOf(context, item);
  if (variable && (isShared(variable) || readsOf(variable).length > 1)) return false;
  return alternatives(resolve(context, item)).every((each) => each.type === T.CallExpression);
}
