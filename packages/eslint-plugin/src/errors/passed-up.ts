import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { isUnheard } from "../results/discard.ts";
import { failureFrom, failureOf } from "../results/failure.ts";
import { HANDLERS, OP_BODIES, reachesBoundary } from "../results/op-bodies.ts";
import { callOn, enclosingFunction, keyOf, unwrap, wrapped, type FunctionNode } from "../syntax/tree.ts";
import { returnedBy, returnsOf, widest } from "../syntax/values.ts";
import { readsOfBound } from "../syntax/variables.ts";
import { calleeOf, handedTo } from "../typed/callee.ts";
import { TRANSLATORS } from "./callbacks.ts";
import { KEEPS_ERROR, leaving } from "./leaving.ts";
import { isSame, pathOf } from "./path.ts";

/** What these give holds the errors among their arguments. */
const GATHERERS =
  /^(neverthrow:(\.?combine(WithAllErrors)?|err(Async)?)|typescript:\.(all|resolve)|optrace:(collect|wrap|join))$/;

/** True if the error in `expression` goes on to a boundary, or out of the function whose callbacks it passes. */
export function isPassedUp(
  context: Context,
  expression: TSESTree.Node,
  seen = new Set<FunctionNode>(),
): boolean {
  const node = widest(expression);
  const { parent } = node;
  const next = callOn(node);
  if (next) return keepsError(context, next) && isPassedUp(context, next, seen);
  const fn = parent?.type === T.YieldExpression ? enclosingFunction(node) : returnedBy(node);
  if (fn) return isHeard(context, fn, seen);
  switch (parent?.type) {
    case T.ArrayExpression:
    case T.SpreadElement:
      return isPassedUp(context, parent, seen);
    case T.MemberExpression:
      return keyOf(parent) === "error" && isPassedUp(context, parent, seen);
    case T.CallExpression:
      if (reachesBoundary(context, node)) return true;
      return GATHERERS.test(calleeOf(context, parent)) && isPassedUp(context, parent, seen);
    case T.VariableDeclarator: {
      const later = readsOfBound(context, parent.id).filter(({ range }) => range[0] > parent.range[1]);
      // Once it is known to be an Ok, it has no error to pass on.
      const isResult = failureOf(context, node) !== undefined;
      return later.some((read) => (!isResult || failureOf(context, read)) && isPassedUp(context, read, seen));
    }
    default:
      return false;
  }
}

/** True if an error that `fn` gives is passed up. A callback's is if that of the call which takes it is. */
export function isHeard(context: Context, fn: FunctionNode, seen = new Set<FunctionNode>()): boolean {
  if (seen.has(fn)) return false;
  seen.add(fn);
  if (handedTo(context, fn, HANDLERS)) return true;
  if (isUnheard(context, fn)) return false;
  const body = handedTo(context, fn, OP_BODIES);
  const { parent } = wrapped(fn);
  const call = body ?? handedTo(context, fn, TRANSLATORS) ?? (parent?.type === T.CallExpression && parent);
  if (!call) return true;
  if (failureOf(context, call)) return isPassedUp(context, call, seen);
  // An op, a step or a wrapped function is called by others.
  return body !== undefined || failureFrom(context, call) !== undefined;
}

/** True if what the method `call` gives still holds its receiver's error. */
function keepsError(context: Context, call: TSESTree.CallExpression): boolean {
  const callee = calleeOf(context, call);
  if (KEEPS_ERROR.test(callee)) return true;
  const callback = call.arguments[0] && unwrap(call.arguments[0]);
  if (!callback || !/^neverthrow:\.(mapErr|orElse)$/.test(callee)) return false;
  // `recover` takes one code and passes on the rest.
  if (!ASTUtils.isFunction(callback)) return calleeOf(context, callback) === "optrace:recover";
  const error = callback.params[0] && pathOf(context, callback.params[0]);
  return returnsOf(callback).some((exit) =>
    leaving(context, exit, callee === "neverthrow:.mapErr").some((left) => isSame(left, error)),
  );
}
