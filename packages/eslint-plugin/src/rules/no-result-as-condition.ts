import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { createRule, suggestion } from "../create-rule.ts";
import { certainShapeOf, shapeOf } from "../results/always-result.ts";
import { asCondition, asPredicate } from "../results/ask.ts";
import { predicatesOf, testedBy, wantsTruth } from "../results/truth-tests.ts";
import { keyOf, methodCall, unwrap } from "../syntax/tree.ts";
import { returnsOf } from "../syntax/values.ts";
import { checkerOf, typeOf } from "../typed/types.ts";

/** The members that are plainly no Result, and so need not be typed. */
const PLAIN = /^(length|size|isOk|isErr|includes|startsWith|endsWith|isArray)$/;

export const noResultAsCondition = createRule({
  meta: {
    type: "problem",
    docs: { description: "Disallow using a Result as a truth value" },
    hasSuggestions: true,
    schema: [],
    messages: {
      truthy: "A Result is always truthy, even an Err or one that holds `false`. Test what is in it.",
      present:
        "A Result is never null or undefined, even an Err or one that holds nothing. Test what is in it.",
      ask: "Test what is in the Result.",
    },
  },
  defaultOptions: [],
  create(context) {
    checkerOf(context);
    const tests = new Set<TSESTree.Node>();

    function report(node: TSESTree.Node, text: string | undefined): void {
      const suggest = suggestion("ask", text !== undefined && ((fixer) => fixer.replaceText(node, text)));
      context.report({ node, messageId: "truthy", suggest });
    }

    /** No rewrite is offered where the value is kept too, or where a promise would take its place. */
    function checkTest(node: TSESTree.Node | null | undefined, canRewrite = true): void {
      if (!node || tests.has(node)) return;
      tests.add(node);
      if (node.type === T.LogicalExpression) return checkTest(node.right, canRewrite);
      if (node.type === T.ConditionalExpression)
        return [node.consequent, node.alternate].forEach((branch) => checkTest(branch, canRewrite));
      const shape = !isPlain(node) && certainShapeOf(context, node);
      if (shape) report(node, canRewrite ? asCondition(context, node, shape) : undefined);
    }

    function checkPresence(node: TSESTree.Node): void {
      if (!isPlain(node) && certainShapeOf(context, node)) context.report({ node, messageId: "present" });
    }

    function checkPredicate(node: TSESTree.Node, list: TSESTree.Node | undefined): void {
      if (ASTUtils.isFunction(node)) {
        const exits = returnsOf(node).filter((exit) => !isPlain(exit));
        if (exits.length > 0 && wantsTruth(context, node))
          exits.forEach((exit) => checkTest(exit, !node.async));
      } else if (node.type !== T.ObjectExpression) {
        const isBoolean = node.type === T.Identifier && node.name === "Boolean";
        const tested = isBoolean
          ? list && typeOf(context, list).getNumberIndexType()
          : typeOf(context, node).getCallSignatures()[0]?.getReturnType();
        const shape = tested && shapeOf(context, tested);
        if (shape && wantsTruth(context, node)) report(node, asPredicate(context, node, shape));
      }
    }

    return {
      "IfStatement, WhileStatement, DoWhileStatement, ForStatement, ConditionalExpression": (
        node: TSESTree.IfStatement,
      ) => checkTest(node.test),
      "UnaryExpression[operator='!']": (node: TSESTree.UnaryExpression) => checkTest(node.argument),
      LogicalExpression(node) {
        const isValueKept =
          node.operator === "||" && !tests.has(node) && node.parent.type !== T.ExpressionStatement;
        if (node.operator === "??") checkPresence(node.left);
        else checkTest(node.left, !isValueKept);
      },
      "BinaryExpression[operator=/^[!=]==?$/]"({ left, right }: TSESTree.BinaryExpression) {
        if (isNothing(right)) checkPresence(left);
        else if (isNothing(left)) checkPresence(right);
      },
      CallExpression(node) {
        checkTest(testedBy(context, node));
        for (const predicate of predicatesOf(node)) checkPredicate(predicate, methodCall(node)?.receiver);
      },
    };
  },
});

function isPlain(expression: TSESTree.Node): boolean {
  const node = unwrap(expression);
  const name = methodCall(node)?.name ?? keyOf(node);
  return node.type === T.BinaryExpression || node.type === T.UnaryExpression || PLAIN.test(name ?? "");
}

const isNothing = (node: TSESTree.Node): boolean =>
  (node.type === T.Literal && node.raw === "null") ||
  (node.type === T.Identifier && node.name === "undefined");
