import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { createRule } from "../create-rule.ts";
import { bodyWithResult } from "../hosts/bodies.ts";
import { callbacksOf, hostOf, rollsBack, type Host } from "../hosts/callbacks.ts";
import { actionsOf, isIntercepted, isJobMethod, isLambdaHandler, isRoute } from "../hosts/entry-points.ts";
import { onResponse, unseenFastifyHandler } from "../hosts/response.ts";
import { sentValues } from "../hosts/sent.ts";
import { isAnswer } from "../results/consumed.ts";
import { failureFrom, failureOf, type Failure } from "../results/failure.ts";
import { contains, unwrap } from "../syntax/tree.ts";
import { alternatives, returnsOf } from "../syntax/values.ts";
import { checkerOf, hasType } from "../typed/types.ts";

type Taker = Host | "body" | "response" | "controller" | "action";

interface Options {
  /** True if optrace's interceptor is installed for the whole Nest application. */
  nestInterceptor: boolean;
  /** More functions that take any value of their callback for success. */
  callees: string[];
}

export const noResultAsSuccess = createRule<[Options], Taker>({
  meta: {
    type: "problem",
    docs: { description: "Disallow handing a Result to something that takes it for success" },
    schema: [
      {
        type: "object",
        properties: {
          nestInterceptor: { type: "boolean" },
          callees: { type: "array", items: { type: "string", minLength: 1 }, uniqueItems: true },
        },
        additionalProperties: false,
      },
    ],
    messages: {
      transaction: "A transaction commits unless its callback throws, so an Err commits too. Use `transact`.",
      response:
        "This sends the Result itself, so an Err goes out as a body like any other. Match it, or use a boundary.",
      body: "The value that this sends holds a Result, so an Err in it goes out as a success. Use `yield*`, `collect` or `traverse`.",
      controller:
        "Nest answers an Err as a success. Use the interceptor of `optrace/nest`; if it is global, set this rule's option `nestInterceptor`.",
      resolver: "tRPC answers an Err as a success. Pass the Result through `run` of `optrace/trpc`.",
      action: "A server action cannot send a Result. Use `action` of `optrace/next`, or `serializeResult`.",
      job: "A job is done unless it throws, so one that gives an Err is never retried. Use `run` of `optrace/boundary`.",
      callback: "The caller of this callback takes an Err for a success. Use `run` of `optrace/boundary`.",
    },
  },
  defaultOptions: [{ nestInterceptor: false, callees: [] }],
  create(context, [{ nestInterceptor, callees }]) {
    checkerOf(context);
    const reported: TSESTree.Node[] = [];

    function counts(failure: Failure | undefined, taker: Taker): boolean {
      if (!failure || taker === "transaction" || taker === "job" || taker === "callback") return !!failure;
      // An Either is plain data, which a client can be meant to read.
      return failure.holder.library === "neverthrow" && !isAnswer(context, failure.error);
    }

    function checkValue(node: TSESTree.Node, messageId: Taker): boolean {
      const isTaken = counts(failureOf(context, node), messageId);
      if (!isTaken) return false;
      context.report({ node, messageId });
      reported.push(node);
      return true;
    }

    function checkFunction(expression: TSESTree.Node, messageId: Taker): void {
      const node = unwrap(expression);
      if (messageId === "transaction" && rollsBack(context, node)) return;
      if (ASTUtils.isFunction(node))
        for (const exit of returnsOf(node).flatMap(alternatives)) checkValue(exit, messageId);
      else if (counts(failureFrom(context, node), messageId)) context.report({ node, messageId });
    }

    function checkCall(call: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const host = call.arguments.length > 0 && hostOf(context, call, callees);
      if (host) for (const callback of callbacksOf(call, host)) checkFunction(callback, host);
      const handler = call.type === T.CallExpression && unseenFastifyHandler(context, call);
      if (handler) checkFunction(handler, "response");
      const body = call.type === T.CallExpression && bodyWithResult(context, call);
      // Where a handler shows the Result itself, that has been reported.
      if (body && !reported.some((node) => contains(body, node)))
        context.report({ node: body, messageId: "body" });
    }

    const checkSent = sentValues(context, {
      // A Result that is known to be an Ok here was not, where it was made.
      inspect: (node) => checkValue(node, "response") || hasType(context, node, ["neverthrow:Ok"]),
      showsOwner: () => false,
    });

    return {
      ...onResponse(context, checkSent),
      "CallExpression:exit": checkCall,
      "NewExpression:exit": checkCall,
      MethodDefinition(node) {
        if (isJobMethod(node)) checkFunction(node.value, "job");
        else if (!nestInterceptor && isRoute(node) && !isIntercepted(context, node))
          checkFunction(node.value, "controller");
      },
      VariableDeclarator(node) {
        if (node.init && isLambdaHandler(context, node)) checkFunction(node.init, "job");
      },
      "ExpressionStatement[directive='use server']"(node: TSESTree.ExpressionStatement) {
        for (const action of actionsOf(node)) checkFunction(action, "action");
      },
    };
  },
});
