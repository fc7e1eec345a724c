import { ASTUtils, AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import { createRule, replacement, suggestion, type Context } from "../create-rule.ts";
import { shapeOf } from "../results/shape.ts";
import { consumesError } from "../results/consumed.ts";
import { failureFrom, failureOf, isOneResult } from "../results/failure.ts";
import { isOpened } from "../results/opened.ts";
import { unwrap } from "../syntax/tree.ts";
import { alternatives, returnsOf } from "../syntax/values.ts";
import { calleeAmong } from "../typed/callee.ts";
import { checkerOf, returnTypeOf, typeOf } from "../typed/types.ts";

/** The calls that put their first argument into a Result. */
const OF_VALUE = ["ok", "okAsync", "err", "errAsync", ".fromPromise", ".fromSafePromise"].map(
  (name) => `neverthrow:${name}`,
);

/** The calls that put what their callback gives into a Result. */
const OF_CALLBACK = [
  ...[".map", ".asyncMap", ".mapErr", ".fromThrowable", "fromThrowable"].map((name) => `neverthrow:${name}`),
  "optrace:attempt",
  "optrace:attemptSync",
];

const WRAPPERS = [...OF_VALUE, ...OF_CALLBACK];

export const noNestedResult = createRule({
  meta: {
    type: "problem",
    docs: { description: "Disallow putting a Result inside a Result" },
    hasSuggestions: true,
    schema: [],
    messages: {
      nested:
        "This puts a Result inside a Result, so the outer one is an Ok even when the inner one has failed.",
      inError:
        "This puts a Result where an error belongs, so the outer one is an Err even when the inner one is an Ok.",
      flatten: "Make one Result of the two.",
    },
  },
  defaultOptions: [],
  create(context) {
    checkerOf(context);
    const mayFail = (node: TSESTree.Node): boolean =>
      node.type !== T.AssignmentExpression &&
      isOneResult(failureOf(context, node)) &&
      !consumesError(context, node);

    function givesResult(callback: TSESTree.Node): boolean {
      if (!ASTUtils.isFunction(callback)) return isOneResult(failureFrom(context, callback));
      return returnsOf(callback).flatMap(alternatives).some(mayFail);
    }

    return {
      CallExpression(call) {
        const [node] = call.arguments;
        const callee = node && !call.typeArguments && calleeAmong(context, call, WRAPPERS);
        if (!callee) return;
        const nests = OF_VALUE.includes(callee)
          ? alternatives(node).some(mayFail)
          : givesResult(unwrap(node));
        const isError = /:(err|errAsync|\.mapErr)$/.test(callee);
        if (!nests || (!isError && isOpened(context, call))) return;
        const suggest = suggestion("flatten", flatten(context, call, callee, node));
        context.report({ node, messageId: isError ? "inError" : "nested", suggest });
      },
    };
  },
});

function flatten(
  context: Context,
  call: TSESTree.CallExpression,
  callee: string,
  argument: TSESTree.Node,
): TSESLint.ReportFixFunction | undefined {
  const type = typeOf(context, argument);
  const given = OF_VALUE.includes(callee) ? type : returnTypeOf(type);
  const inner = given && shapeOf(context, given)?.form;
  const outer = shapeOf(context, typeOf(context, call))?.form;
  if (!given || !inner || !outer || /:err(Async)?$/.test(callee)) return undefined;
  // The chain's methods take a ResultAsync, and no other promise.
  const isPromise = given.getProperty("andThen") === undefined;
  const isOk = /:ok(Async)?$/.test(callee);
  if (isOk && isPromise) return undefined;
  if (isOk && inner === outer) {
    const text = context.sourceCode.getText(argument);
    const isAlone = ASTUtils.isNodeOfTypes([
      T.ReturnStatement,
      T.ArrowFunctionExpression,
      T.VariableDeclarator,
    ])(call.parent);
    return replacement(context, call, isAlone ? text : `(${text})`);
  }
  const waits = outer === "result" && inner === "pending";
  const name =
    call.callee.type === T.MemberExpression && !call.callee.computed ? call.callee.property : undefined;
  if (callee === "neverthrow:.mapErr")
    return name && !isPromise && !waits ? (fixer) => fixer.replaceText(name, "orElse") : undefined;
  if (callee === "neverthrow:.map" && name && !isPromise)
    return (fixer) => fixer.replaceText(name, waits ? "asyncAndThen" : "andThen");
  return waits ? undefined : (fixer) => fixer.insertTextAfter(call, ".andThen((result) => result)");
}
