import { ASTUtils, AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { replacement, type Context } from "../create-rule.ts";
import { enclosingFunction, type FunctionNode } from "../syntax/tree.ts";
import { handedTo } from "../typed/callee.ts";
import { argumentsOf, findNamed, membersOf, returnTypeOf, typeOf } from "../typed/types.ts";
import { failureOf, isOneResult, isPending } from "./failure.ts";
import { HANDLERS, OP_BODIES } from "./op-bodies.ts";

const RUNNERS = { ...OP_BODIES, ...HANDLERS, "neverthrow:safeTry": ["0"] };

/** True for a generator in which `yield*` unwraps a Result, as opposed to one that yields data. */
export function unwrapsResults(context: Context, fn: FunctionNode | undefined): fn is FunctionNode {
  if (!fn?.generator) return false;
  if (handedTo(context, fn, RUNNERS)) return true;
  const generator = returnTypeOf(typeOf(context, fn));
  const yielded = generator && argumentsOf(context, generator)[0];
  return !!yielded && membersOf(context, yielded).every((member) => findNamed(member, ["neverthrow:Err"]));
}

/** The edit that unwraps a dropped Result with `yield*`, if its generator can. */
export function addYield(context: Context, node: TSESTree.Node): TSESLint.ReportFixFunction | undefined {
  const fn = enclosingFunction(node);
  // A cast of the Result would not fit its value.
  if (!unwrapsResults(context, fn) || (node.parent && "typeAnnotation" in node.parent)) return undefined;
  // `yield*` of `undefined` throws, so `store?.save()` needs more than a keyword.
  if (membersOf(context, typeOf(context, node)).some((member) => member !== member.getNonNullableType())) {
    return undefined;
  }
  const failure = failureOf(context, node);
  if (!isOneResult(failure) || (isPending(failure) && !fn.async)) return undefined;
  const isPromise = failure.layers.length > 0;

  const target = node.parent?.type === T.AwaitExpression ? node.parent : node;
  const text = `yield* ${isPromise ? "await " : ""}${context.sourceCode.getText(node)}`;
  const standsAlone =
    target.parent?.type === T.ExpressionStatement ||
    target.parent?.type === T.ConditionalExpression ||
    ASTUtils.isParenthesized(target, context.sourceCode);
  return replacement(context, target, standsAlone ? text : `(${text})`);
}
