import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { createRule } from "../create-rule.ts";
import { TRANSLATORS } from "../errors/callbacks.ts";
import { leaving } from "../errors/leaving.ts";
import { isLogMethod, loggedBy } from "../errors/logging.ts";
import { isHeard, isPassedUp } from "../errors/passed-up.ts";
import { isSame, pathOf, type Path } from "../errors/path.ts";
import { reachesBoundary } from "../results/op-bodies.ts";
import { isEnd, trackCodePaths, type Step } from "../syntax/code-paths.ts";
import { contains, enclosingFunction, isConditional, methodCall, unwrap } from "../syntax/tree.ts";
import { writesOf } from "../syntax/variables.ts";
import { calleeOf, handedTo } from "../typed/callee.ts";
import { checkerOf } from "../typed/types.ts";

export const noLogAndReturn = createRule({
  meta: {
    type: "suggestion",
    docs: { description: "Disallow logging an error that is also returned" },
    schema: [],
    messages: {
      twice: "This error is logged here and also returned, so it is reported twice. Do one or the other.",
    },
  },
  defaultOptions: [],
  create(context) {
    checkerOf(context);
    const { listeners, leadsTo } = trackCodePaths();
    const calls: TSESTree.CallExpression[] = [];

    function isReportedTwice(log: TSESTree.CallExpression): boolean {
      const fn = enclosingFunction(log);
      const logged = fn ? loggedBy(context, log) : [];
      if (!fn || logged.length === 0) return false;
      const error = fn.params[0] && pathOf(context, fn.params[0]);
      const getsError = logged.some((path) => isSame(path, error));
      const tee = getsError && handedTo(context, fn, { "neverthrow:.orTee": ["0"] });
      if (tee) return isPassedUp(context, tee);
      const isTranslator = getsError && handedTo(context, fn, TRANSLATORS) !== undefined;

      const passesUp = ({ node, isDone }: Step, path: Path): boolean => {
        const isExit = isDone && (isOutcome(node) || reachesBoundary(context, node));
        if (!isExit || !leaving(context, node, isTranslator).some((left) => isSame(left, path))) return false;
        return !isOutcome(node) || isHeard(context, fn);
      };
      return logged.some((path) => follows(log, path, (step) => passesUp(step, path)));
    }

    /** Two conditions may exclude each other, so after a log with one of its own, every path must pass the error up. */
    function follows(log: TSESTree.Node, path: Path, passesUp: (step: Step) => boolean): boolean {
      const writes = writesOf(path.variable);
      const isReplaced = ({ node, isDone }: Step): boolean =>
        isDone && writes.has(node) && !contains(node, log);
      const isOver = (step: Step): boolean =>
        isReplaced(step) || isEnd(step) || step.node.type === T.ThrowStatement;
      const isAvoidable = (): boolean =>
        leadsTo(log, (step) => (passesUp(step) ? "stop" : isOver(step) ? "found" : undefined));
      return leadsTo(log, (step) => {
        if (!passesUp(step)) return isReplaced(step) ? "stop" : undefined;
        return isConditional(log, step.node) && isAvoidable() ? "stop" : "found";
      });
    }

    function check(node: TSESTree.CallExpression): void {
      const [first] = node.arguments;
      const teesToLog =
        first &&
        methodCall(node)?.name === "orTee" &&
        isLogMethod(context, unwrap(first)) &&
        calleeOf(context, node) === "neverthrow:.orTee";
      if (teesToLog && isPassedUp(context, node)) context.report({ node: first, messageId: "twice" });
      else if (isReportedTwice(node)) context.report({ node, messageId: "twice" });
    }

    return {
      ...listeners,
      CallExpression: (node) => void calls.push(node),
      "Program:exit": () => calls.forEach(check),
    };
  },
});

/** True for a value that its function returns, or unwraps with `yield*`. */
function isOutcome(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (ASTUtils.isFunction(parent)) return parent.body === node && node.type !== T.BlockStatement;
  return parent?.type === T.ReturnStatement || (parent?.type === T.YieldExpression && parent.delegate);
}
