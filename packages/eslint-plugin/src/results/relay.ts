import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { methodCall } from "../syntax/tree.ts";
import { returnsOf } from "../syntax/values.ts";
import { calleeOf } from "../typed/callee.ts";
import { typeOf } from "../typed/types.ts";
import { failureOf } from "./failure.ts";

const SAME_FAILURE = /^(neverthrow:\.(map|asyncMap|andTee|mapErr|orTee)|typescript:\.(catch|finally))$/;
const COMBINATORS =
  /^(typescript:\.(all|allSettled|any|race|resolve)|neverthrow:\.?combine(WithAllErrors)?|optrace:collect)$/;
const MAPPERS = /^(typescript:\.(map|flatMap|then)|neverthrow:\.then)$/;
const CHAINERS = /^neverthrow:\.(andThen|asyncAndThen|andThrough|asyncAndThrough)$/;

/** The expressions whose errors `node` only passes on, adding none; `undefined` if it may make its own. */
export function relayed(context: Context, node: TSESTree.Node): TSESTree.Node[] | undefined {
  if (node.type === T.ArrayExpression) return node.elements.filter((element) => element !== null);
  if (node.type === T.SpreadElement) return [node.argument];
  if (node.type !== T.CallExpression) return undefined;
  const callee = calleeOf(context, node);
  const receiver = methodCall(node)?.receiver;
  if (receiver && SAME_FAILURE.test(callee) && failureOf(context, receiver)) return [receiver];
  if (COMBINATORS.test(callee)) return node.arguments;
  const [callback] = node.arguments;
  if (receiver && ASTUtils.isFunction(callback)) {
    if (MAPPERS.test(callee)) return returnsOf(callback);
    if (CHAINERS.test(callee)) return [receiver, ...returnsOf(callback)];
  }
  // `freeze(result)` and `assertOk(result)` hand back what they were given.
  const same = node.arguments.filter(
    (argument) => argument.type === T.Identifier && typeOf(context, argument) === typeOf(context, node),
  );
  return same.length > 0 && !receiverFails(context, receiver) ? same : undefined;
}

function receiverFails(context: Context, receiver: TSESTree.Node | undefined): boolean {
  return receiver !== undefined && failureOf(context, receiver) !== undefined;
}
