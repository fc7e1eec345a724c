import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { callOn, keyOf, methodCall, unwrap } from "../syntax/tree.ts";
import { alternatives, widest } from "../syntax/values.ts";
import { isShared, readsOf, readsOfBound, resolve, variableOf } from "../syntax/variables.ts";
import { typeOf } from "../typed/types.ts";
import { discardOf } from "./discard.ts";
import { failureOf, type Failure } from "./failure.ts";
import { isUnchecked } from "./unchecked.ts";

/** What a list or a settlement tells without showing its Results. An Err is `fulfilled`, like an Ok. */
const OUTSIDES = /^(length|status|reason)$/;

/** The methods that hand each item, or a promise's value, to their callback. */
const VISITORS = /^(then|forEach|map|flatMap|some|every|findIndex|filter|find|findLast|reduce)$/;
const PICKERS = /^(filter|find|findLast)$/;

/** The calls that make a list of Results, or a promise of one. */
const GATHERERS = /^(all|allSettled|map|flatMap)$/;

/** Results that something waits for or runs through, and never looks at. */
export interface Overlooked {
  readonly node: TSESTree.Node;
  readonly how: "passedOver" | "unopened" | "dropped";
  readonly failure: Failure;
}

/** `save().then(() => …)`, or a list such as that of `allSettled` of which only the outside is read. */
export function overlookedIn(context: Context, call: TSESTree.CallExpression): Overlooked | undefined {
  const { name = "", receiver } = methodCall(call) ?? {};
  const [callback] = call.arguments;
  if (receiver && callback && name === "push") return overlookedItem(context, receiver, callback);
  if (!receiver || !callback || (name !== "then" && !GATHERERS.test(name))) return undefined;
  const node = name === "then" ? unwrap(receiver) : call;
  const failure = failureOf(context, node);
  // A list is followed from where it is made.
  if (!failure || failure.layers.includes("array") === (name === "then")) return undefined;
  const isSeen = name === "then" ? isVisited(context, call, node) : isLookedInto(context, call);
  if (isSeen || !isUnchecked(context, node, call)) return undefined;
  return name === "then"
    ? { node: callback, how: "passedOver", failure }
    : { node, how: "unopened", failure };
}

/** A new Result that goes into a list which is only ever filled and counted. */
function overlookedItem(context: Context, list: TSESTree.Node, item: TSESTree.Node): Overlooked | undefined {
  const variable = variableOf(context, list);
  if (!variable || isShared(variable) || resolve(context, list).type !== T.ArrayExpression) return undefined;
  if (!readsOf(variable).every(({ parent }) => parent && /^(push|length)$/.test(keyOf(parent) ?? "")))
    return undefined;
  const node = alternatives(item).find((each) => isUnchecked(context, each, item));
  const failure = node && failureOf(context, node);
  return failure && { node, how: "dropped", failure };
}

/** False if all that is ever done with the list or promise `expression` leaves the Results in it unseen. */
function isLookedInto(context: Context, expression: TSESTree.Node): boolean {
  const node = widest(expression);
  if (!failureOf(context, node)) return false;
  // That is a loss of another sort.
  if (discardOf(context, node)) return true;
  const call = callOn(node);
  const isEntries = call?.parent.type === T.ForOfStatement && methodCall(call)?.name === "entries";
  if (call && !isEntries) return isVisited(context, call, node);
  const { parent } = call ?? node;
  switch (parent?.type) {
    case T.MemberExpression:
      if (parent.computed) return parent.object !== node || isLookedInto(context, parent);
      return !OUTSIDES.test(keyOf(parent) ?? "");
    case T.VariableDeclarator: {
      const variables = context.sourceCode.getDeclaredVariables(parent);
      const isUnread = !readsOfBound(context, parent.id).some((read) => failureOf(context, read));
      return isUnread || variables.some(isShared) || isBoundAndSeen(context, parent.id);
    }
    case T.ForOfStatement: {
      const binding = parent.left.type === T.VariableDeclaration ? parent.left.declarations[0].id : undefined;
      return !binding || isBoundAndSeen(context, binding);
    }
    default:
      return true;
  }
}

/** True if the callback of `call`, a method of `receiver`, or what the call gives shows a Result to someone. */
function isVisited(context: Context, call: TSESTree.CallExpression, receiver: TSESTree.Node): boolean {
  const name = methodCall(call)?.name ?? "";
  const callback = call.arguments[0] && unwrap(call.arguments[0]);
  if (!callback || !VISITORS.test(name)) return true;
  const isSettled = failureOf(context, receiver)?.layers[1] === "settlement";
  if (PICKERS.test(name) && isSettled && picksRejected(context, call)) return false;
  if (!ASTUtils.isFunction(callback)) {
    const signatures = typeOf(context, callback).getCallSignatures();
    return signatures.length === 0 || signatures.some(({ parameters }) => parameters.length > 0);
  }
  // With no first value, `reduce` takes an item for it.
  if (name === "reduce" && call.arguments.length < 2) return true;
  const [first, , whole] = callback.params.slice(name === "reduce" ? 1 : 0);
  if (whole || (first && isBoundAndSeen(context, first))) return true;
  return PICKERS.test(name) && isLookedInto(context, call);
}

function picksRejected(context: Context, call: TSESTree.CallExpression): boolean {
  const [callback] = call.arguments;
  const test = callback?.type === T.ArrowFunctionExpression ? callback.body : undefined;
  if (test?.type !== T.BinaryExpression) return !ASTUtils.isFunction(callback) && !failureOf(context, call);
  const status = ASTUtils.getStringIfConstant(test.right);
  return status === (test.operator.startsWith("!") ? "fulfilled" : "rejected");
}

function isBoundAndSeen(context: Context, binding: TSESTree.Node): boolean {
  if (binding.type === T.ObjectPattern)
    return binding.properties.some((each) => !OUTSIDES.test(keyOf(each) ?? ""));
  // A read that comes no later, as in `var list = list`, would lead back here.
  const [, end] = (binding.parent?.type === T.VariableDeclarator ? binding.parent : binding).range;
  return readsOfBound(context, binding).some((read) => read.range[0] < end || isLookedInto(context, read));
}
