import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { isTrueLiteralType } from "ts-api-utils";
import { createRule, replacement, suggestion, type Context } from "../create-rule.ts";
import { asCondition, asPredicate } from "../results/ask.ts";
import { isCertain } from "../results/certain.ts";
import { shapeOf } from "../results/shape.ts";
import { predicatesOf, testedBy, wantsTruth } from "../results/truth-tests.ts";
import { keyOf, methodCall, unwrap } from "../syntax/tree.ts";
import { returnsOf } from "../syntax/values.ts";
import { initializerOf, isShared, readsOf, variableOf } from "../syntax/variables.ts";
import { checkerOf, membersOf, returnTypeOf, typeOf } from "../typed/types.ts";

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
    const named: TSESTree.Node[] = [];

    function report(node: TSESTree.Node, text: string | undefined): void {
      const suggest = suggestion("ask", text !== undefined && replacement(context, node, text));
      context.report({ node, messageId: "truthy", suggest });
    }

    /** No rewrite is offered where the value is kept too, or where a promise would take its place. */
    function checkTest(node: TSESTree.Node | null | undefined, canRewrite = true): void {
      if (!node || tests.has(node)) return;
      tests.add(node);
      if (node.type === T.LogicalExpression) return checkTest(node.right, canRewrite);
      if (node.type === T.ConditionalExpression)
        return [node.consequent, node.alternate].forEach((branch) => checkTest(branch, canRewrite));
      if (isPlain(node)) return;
      const shape = isCertain(context, node) && shapeOf(context, typeOf(context, node));
      if (shape) report(node, canRewrite ? asCondition(context, node, shape) : undefined);
      else if (mixesWithTrue(context, node)) report(node, undefined);
      else if (initializerOf(context, node)?.type === T.LogicalExpression) named.push(node);
    }

    /** `const may = user && (await authorize(user))` is a condition if nothing is done with `may` but test it. */
    function checkNamed(name: TSESTree.Node): void {
      const variable = variableOf(context, name);
      if (variable && !isShared(variable) && readsOf(variable).every((read) => tests.has(read)))
        checkTest(initializerOf(context, name));
    }

    function checkPresence(node: TSESTree.Node): void {
      if (!isPlain(node) && isCertain(context, node)) context.report({ node, messageId: "present" });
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
          : returnTypeOf(typeOf(context, node));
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
      "Program:exit": () => named.forEach(checkNamed),
    };
  },
});

/** A value that is `true` or a Result is an answer, and no Result that may be missing. */
function mixesWithTrue(context: Context, node: TSESTree.Node): boolean {
  const members = membersOf(context, typeOf(context, node));
  return members.some(isTrueLiteralType) && members.some((member) => shapeOf(context, member));
}

function isPlain(expression: TSESTree.Node): boolean {
  const node = unwrap(expression);
  const name = methodCall(node)?.name ?? keyOf(node);
  return node.type === T.BinaryExpression || node.type === T.UnaryExpression || PLAIN.test(name ?? "");
}

const isNothing = (node: TSESTree.Node): boolean =>
  (node.type === T.Literal && node.raw === "null") ||
  (node.type === T.Identifier && node.name === "undefined");
