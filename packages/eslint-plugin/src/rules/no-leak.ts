import type { TSESTree } from "@typescript-eslint/utils";
import { createRule, suggestion } from "../create-rule.ts";
import { isCaught } from "../errors/caught.ts";
import { operatorFormOf, usePublic } from "../errors/operator-forms.ts";
import { actionsOf, isRoute } from "../hosts/entry-points.ts";
import { onResponse } from "../hosts/response.ts";
import { sentValues } from "../hosts/sent.ts";
import { keyOf } from "../syntax/tree.ts";
import { returnsOf, valuesAt } from "../syntax/values.ts";
import { functionBehind, resolve } from "../syntax/variables.ts";
import { calleeAmong } from "../typed/callee.ts";
import { isStatic } from "../typed/static-text.ts";
import { checkerOf } from "../typed/types.ts";

/** Members of a record or a cause that say no more than the public form does. */
const HARMLESS = /^(v|code|kind|severity|length)$/;

export const noLeak = createRule({
  meta: {
    type: "problem",
    docs: { description: "Keep what is meant for operators out of HTTP responses and public messages" },
    hasSuggestions: true,
    schema: [],
    messages: {
      leak: "`{{what}}` is for operators, and here it reaches an HTTP response. Send `toPublic(error)` instead.",
      caught:
        "This may be anything that was thrown, and here it reaches an HTTP response. Send `toPublic(error)` instead.",
      message:
        "Every client sees this message, so it must be static text. Put data in fields or in `detail`.",
      usePublic: "Send the public form.",
    },
  },
  defaultOptions: [],
  create(context) {
    checkerOf(context);

    function inspect(node: TSESTree.Node): boolean {
      const form = operatorFormOf(context, node);
      if (form) {
        const suggest = suggestion("usePublic", usePublic(context, node, form));
        context.report({ node, messageId: "leak", data: { what: form.what }, suggest });
      } else if (isCaught(context, node)) context.report({ node, messageId: "caught" });
      else return false;
      return true;
    }

    const showsOwner = (member: TSESTree.MemberExpression): boolean =>
      !HARMLESS.test(keyOf(member) ?? "") && !isCaught(context, member.object);

    const checkSent = sentValues(context, { inspect, showsOwner });

    function checkReturns(expression: TSESTree.Node): void {
      const fn = functionBehind(context, expression);
      if (fn) returnsOf(fn).forEach((exit) => checkSent(exit));
    }

    return {
      ...onResponse(context, checkSent),
      MethodDefinition: (node) => isRoute(node) && checkReturns(node.value),
      "ExpressionStatement[directive='use server']": (node: TSESTree.ExpressionStatement) =>
        actionsOf(node).forEach(checkReturns),
      "CallExpression:exit"(call) {
        const options = call.arguments[1];
        if (!options || !calleeAmong(context, call, ["optrace:defineError"])) return;
        for (const node of valuesAt(resolve(context, options), "message")) {
          if (!isStatic(context, node)) context.report({ node, messageId: "message" });
        }
      },
    };
  },
});
