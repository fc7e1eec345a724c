import { AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { createRule, type Context } from "../create-rule.ts";
import { isOpError } from "../errors/defined.ts";
import { mayThrow } from "../errors/may-throw.ts";
import { shapeOf } from "../results/shape.ts";
import { failureOf } from "../results/failure.ts";
import { unwrapsResults } from "../results/forgotten-yield.ts";
import { enclosingFunction, nodesIn, writtenName } from "../syntax/tree.ts";
import { calleeOf } from "../typed/callee.ts";
import { checkerOf, hasType, typeOf } from "../typed/types.ts";

/** What asks about an OpError. */
const READERS = /^optrace:(is|isOpError|find|findAll|matchError|matchKind|hasOp)$/;

/** What takes work back, which an Err needs as much as a throw does. */
const UNDOES = /^(roll_?back|abort|undo|revert|refund|release|cancel|compensate)/i;

export const noCatchAroundYield = createRule({
  meta: {
    type: "problem",
    docs: { description: "Disallow a catch that is meant for the Err of a yield*" },
    schema: [],
    messages: {
      unseen:
        "An Err leaves through `yield*` without a throw, so this `catch` never sees it. Use `orElse` or `isErr`, or `finally` for a cleanup.",
    },
  },
  defaultOptions: [],
  create(context) {
    checkerOf(context);
    return {
      CatchClause(handler) {
        if (!unwrapsResults(context, enclosingFunction(handler))) return;
        const tried = nodesIn(handler.parent.block);
        if (!tried.some((node) => unwrapsFailure(context, node))) return;
        const handling = nodesIn(handler.body);
        const throwsOpErrors = tried.some(
          (node) => node.type === T.ThrowStatement || calleeOf(context, node) === "optrace:must",
        );
        const isForErr =
          !mayThrow(context, handler.parent.block) ||
          handling.some((node) => node.type === T.CallExpression && UNDOES.test(writtenName(node))) ||
          (!throwsOpErrors && handling.some((node) => asksForOpError(context, node)));
        const keyword = context.sourceCode.getFirstToken(handler);
        if (isForErr && keyword) context.report({ node: keyword, messageId: "unseen" });
      },
    };
  },
});

function unwrapsFailure(context: Context, node: TSESTree.Node): boolean {
  if (node.type !== T.YieldExpression || !node.argument) return false;
  // Another generator yields its Errs through this one.
  return !!failureOf(context, node.argument) || !shapeOf(context, typeOf(context, node.argument));
}

function asksForOpError(context: Context, node: TSESTree.Node): boolean {
  const isDefinition = (each: TSESTree.Node): boolean => hasType(context, each, ["optrace:ErrorDefinition"]);
  if (node.type === T.TSAsExpression) return isOpError(context, node);
  if (node.type === T.BinaryExpression) return node.operator === "instanceof" && isDefinition(node.right);
  if (node.type !== T.CallExpression || !READERS.test(calleeOf(context, node))) return false;
  // `is(e, SyntaxError)` asks about a throw.
  const target = /^optrace:(is|find|findAll)$/.test(calleeOf(context, node)) ? node.arguments[1] : undefined;
  return !target || typeOf(context, target).getConstructSignatures().length === 0;
}
