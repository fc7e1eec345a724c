import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { Context } from "../create-rule.ts";
import { callOn, keyOf, methodCall, unwrap, wrapped } from "../syntax/tree.ts";
import { returnedBy, widest } from "../syntax/values.ts";
import { readsOfBound } from "../syntax/variables.ts";
import { calleeAmong, calleeOf } from "../typed/callee.ts";
import { argumentsOf, membersOf, returnTypeOf, typeOf } from "../typed/types.ts";
import { shapeOf } from "./shape.ts";
import { discardOf } from "./discard.ts";

const TAKES_VALUE = /^(map|asyncMap|andThen|asyncAndThen|match|andTee|andThrough|asyncAndThrough)$/;
const KEEPS_VALUE = /^(mapErr|orElse|orTee|andTee|andThrough|asyncAndThrough)$/;
const COMBINERS = ["neverthrow:.combine", "neverthrow:combine", "optrace:collect"];
const GIVES_VALUE = /^(unwrapOr|_unsafeUnwrap)$/;

/** True if the author knows that the value of the Result `expression` is a Result: it is taken out, or declared. */
export function isOpened(context: Context, expression: TSESTree.Node): boolean {
  const node = widest(expression);
  const { parent } = node;
  const call = callOn(node);
  if (call) {
    const name = methodCall(call)?.name ?? "";
    if (GIVES_VALUE.test(name)) return isUsed(context, call);
    if (name === "then") return call.arguments.slice(0, 1).some((each) => opensParameter(context, each));
    if (TAKES_VALUE.test(name) && usesParameter(context, call.arguments[0])) return true;
    return KEEPS_VALUE.test(name) && isOpened(context, call);
  }
  const fn = returnedBy(node);
  if (fn) {
    const outer = wrapped(fn).parent;
    const declared = fn.returnType
      ? fn
      : outer?.type === T.VariableDeclarator && outer.id.typeAnnotation && outer.id;
    if (declared) return isNested(context, returnTypeOf(typeOf(context, declared)));
    return (
      outer?.type === T.CallExpression &&
      !!shapeOf(context, typeOf(context, outer)) &&
      isOpened(context, outer)
    );
  }
  switch (parent?.type) {
    case T.MemberExpression:
      return keyOf(parent) === "value" && isUsed(context, parent);
    case T.YieldExpression:
      return isUsed(context, parent);
    case T.CallExpression:
      // `fromThrowable` gives a function, and the Result comes from the call of that.
      if (parent.callee === node) return isOpened(context, parent);
      return calleeOf(context, parent) !== "optrace:must" || isUsed(context, parent);
    case T.VariableDeclarator: {
      if (parent.id.typeAnnotation && isNested(context, typeOf(context, parent.id))) return true;
      const later = readsOfBound(context, parent.id).filter(({ range }) => range[0] > parent.range[1]);
      return later.some((read) => isOpened(context, read));
    }
    case T.ArrayExpression:
      return calleeAmong(context, parent.parent, COMBINERS)
        ? isOpened(context, parent.parent)
        : isUsed(context, node);
    default:
      // In an object or another variable, it cannot be followed.
      return isUsed(context, node);
  }
}

const isUsed = (context: Context, node: TSESTree.Node): boolean => !discardOf(context, node);

function usesParameter(context: Context, argument: TSESTree.Node | undefined): boolean {
  const callback = argument && unwrap(argument);
  if (!ASTUtils.isFunction(callback)) return callback !== undefined;
  return callback.params.slice(0, 1).some((first) => readsOfBound(context, first).length > 0);
}

function opensParameter(context: Context, callback: TSESTree.Node): boolean {
  if (!ASTUtils.isFunction(callback)) return true;
  const reads = callback.params.slice(0, 1).flatMap((first) => readsOfBound(context, first));
  return reads.some((read) => isOpened(context, read));
}

function isNested(context: Context, type: ts.Type | undefined): boolean {
  const members = type ? membersOf(context, type) : [];
  const values = members.flatMap(
    (member) => shapeOf(context, member)?.values ?? argumentsOf(context, member),
  );
  return values.some((value) => shapeOf(context, value));
}
