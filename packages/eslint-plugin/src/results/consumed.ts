import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import type { Context } from "../create-rule.ts";
import { unwrap } from "../syntax/tree.ts";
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
  if (callee === "neverthrow:.orElse" && !startsNothing(context, unwrap(callback))) return false;
  return hasEffect(context, unwrap(callback));
}

/** True for the error type that `.mapErr((e) => res.send(e))` leaves. */
export function isAnswer(context: Context, error: ts.Type): boolean {
  return membersOf(context, error).every((type) => findNamed(type, SERVER_RESPONSES));
}

/** True if the error is only what is left of a callback that took it, here or in the function that is called. */
function wasConsumed(context: Context, node: TSESTree.CallExpression, { holder, error }: Failure): boolean {
  if (isAnswer(context, error)) return true;
  const isSpent = isTypeFlagSet(error, ts.TypeFlags.VoidLike);
  if (holder.library === "neverthrow") {
    // `err(undefined)` is a failure all the same, so the function has to show what took the error.
    const called = isSpent && typeOf(context, node.callee).getCallSignatures()[0]?.declaration;
    return !!called && called.getText().includes(".mapErr(");
  }
  if (isSpent) return true;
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
