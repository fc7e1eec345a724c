import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import type { Context } from "../create-rule.ts";
import { nodesIn, unwrap } from "../syntax/tree.ts";
import { alternatives, returnsOf } from "../syntax/values.ts";
import { calleeAmong, calleeOf } from "../typed/callee.ts";
import { hasEffect } from "../typed/effects.ts";
import { findNamed, membersOf, SERVER_RESPONSES, typeOf } from "../typed/types.ts";
import { failureOf, type Failure } from "./failure.ts";

const ON_ERROR = ["neverthrow:.mapErr", "neverthrow:.orTee", "neverthrow:.orElse"];
const ON_LEFT = /^fp-ts:(mapLeft|mapError|bimap|mapBoth|tapError|orElseFirst\w*)$/;

/** True if `node` ends an error's way by running a callback that acts on it: `.orTee(log)`, `.mapErr(respond)`. */
export function consumesError(context: Context, node: TSESTree.Node): boolean {
  if (node.type !== T.CallExpression) return false;
  // It has logged the failure.
  if (calleeAmong(context, node, ["optrace:.load"])) return true;
  const callee = calleeAmong(context, node, ON_ERROR);
  const [callback] = node.arguments;
  const failure = failureOf(context, node);
  if (!callee || !callback) return failure !== undefined && wasConsumed(context, node, failure);
  if (!failure) return true;
  // Its value is discarded, so it cannot be there to translate.
  if (callee === "neverthrow:.orTee")
    return !ASTUtils.isFunction(callback) || nodesIn(callback.body).length > 1;
  if (callee === "neverthrow:.orElse" && !startsNothing(context, unwrap(callback))) return false;
  return hasEffect(context, unwrap(callback));
}

/** True for the error type that `.mapErr((e) => res.send(e))` leaves. */
export function isAnswer(context: Context, error: ts.Type): boolean {
  return membersOf(context, error).every((type) => findNamed(type, SERVER_RESPONSES));
}

/** True if the error that the function `fn` gives is only what is left of a callback in it that took the real one. */
export function isSpent(context: Context, fn: TSESTree.Node, { holder, error }: Failure): boolean {
  const left = membersOf(context, error).filter((type) => !isAnswer(context, type));
  if (left.length === 0) return true;
  if (!left.every((type) => isTypeFlagSet(type, ts.TypeFlags.VoidLike))) return false;
  // `err(undefined)` is a failure all the same, so the function has to show what took the error.
  const declaration = typeOf(context, fn).getCallSignatures()[0]?.declaration;
  return holder.library === "fp-ts" || !!declaration?.getText().includes(".mapErr(");
}

/** True if a callback took the error, in the function that is called or at the end of a `pipe`. */
function wasConsumed(context: Context, node: TSESTree.CallExpression, failure: Failure): boolean {
  if (isSpent(context, node.callee, failure)) return true;
  if (failure.holder.library === "neverthrow") return false;
  // A TaskEither is run by a second call.
  const piped = unwrap(node.callee).type === T.CallExpression ? unwrap(node.callee) : node;
  const last = piped.type === T.CallExpression ? piped.arguments.at(-1) : undefined;
  const callback =
    last?.type === T.CallExpression && ON_LEFT.test(calleeOf(context, last)) && last.arguments[0];
  return !!callback && hasEffect(context, callback);
}

/** True if `callback` gives only Results that it writes out. Another call could fail in turn, unseen. */
function startsNothing(context: Context, callback: TSESTree.Node): boolean {
  const isWrittenOut = (node: TSESTree.Node): boolean =>
    /^neverthrow:(ok|err)(Async)?$/.test(calleeOf(context, node));
  return ASTUtils.isFunction(callback) && returnsOf(callback).flatMap(alternatives).every(isWrittenOut);
}
