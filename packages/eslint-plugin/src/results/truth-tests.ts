import { AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { methodCall, writtenName } from "../syntax/tree.ts";
import { checkerOf, expectedSignatures, typeOf } from "../typed/types.ts";
import { shapeOf } from "./shape.ts";

/** The functions of arrays, iterators and their libraries that take their callback's value for a truth value. */
const PICKERS =
  /^(filter|find|findIndex|findLast|findLastIndex|some|every|reject|partition|takeWhile|dropWhile)$/;

/** The arguments of `call` that may be predicates. */
export function predicatesOf(call: TSESTree.CallExpression): TSESTree.Node[] {
  return PICKERS.test(writtenName(call)) ? call.arguments : [];
}

/** False where a function of a picker's name asks for a Result, or passes on whatever it is given. */
export function wantsTruth(context: Context, predicate: TSESTree.Node): boolean {
  const signatures = expectedSignatures(context, predicate);
  return signatures.length > 0 && !signatures.some((each) => shapeOf(context, each.getReturnType()));
}

/** The argument whose truth `call` asks for: that of `Boolean`, or of an assertion such as `assert.ok`. */
export function testedBy(context: Context, call: TSESTree.CallExpression): TSESTree.Node | undefined {
  const name = writtenName(call);
  if (name === "Boolean") return call.arguments[0];
  const expectation = /^toBe(Truthy|Falsy)$/.test(name) ? methodCall(call)?.receiver : undefined;
  if (expectation?.type === T.CallExpression) return expectation.arguments[0];
  if (call.parent.type !== T.ExpressionStatement || !/^(ok$|assert|ensure|invariant)/.test(name))
    return undefined;
  const [signature] = typeOf(context, call.callee).getCallSignatures();
  const predicate = signature && checkerOf(context).getTypePredicateOfSignature(signature);
  return predicate && !predicate.type ? call.arguments[predicate.parameterIndex ?? 0] : undefined;
}
