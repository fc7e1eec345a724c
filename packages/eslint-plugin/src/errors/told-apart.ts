import { AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { conditionsAt } from "../syntax/conditions.ts";
import { ancestors, nodesIn, wrapped, writtenName } from "../syntax/tree.ts";
import { resolve, variableOf } from "../syntax/variables.ts";
import { pathOf } from "./path.ts";

const TEXT = /\b(message|stack)$/;

/** The comparisons that are true of the errors which nobody chose: `>= 500`, `=== 500`, `=== undefined`. */
const REST = /^(>=? (?!40)|[!=]==? (500|null|undefined|.*INTERNAL.*)$)/;

/** True if a test such as `e.status < 500` or `isSafe(e)`, which types do not follow, lets only some errors reach `node`. */
export function isToldApart(context: Context, node: TSESTree.Node, error: TSESLint.Scope.Variable): boolean {
  /** True if `root` asks the error anything but its text, also by way of `const status = e.status ?? 500`. */
  function asks(root: TSESTree.Node, seen = new Set<TSESTree.Node>()): boolean {
    return nodesIn(root).some((read) => {
      const { parent } = wrapped(read);
      if (parent?.type === T.MemberExpression && parent.property === read) return false;
      const path = read.type === T.Identifier ? pathOf(context, read) : undefined;
      if (path?.variable === error && path.keys === "") {
        if (parent?.type === T.CallExpression)
          return !/^(is(Native)?Error|String)$/.test(writtenName(parent));
        if (parent?.type === T.VariableDeclarator) return parent.id.type === T.ObjectPattern;
        return parent?.type === T.MemberExpression && !TEXT.test(context.sourceCode.getText(parent));
      }
      const variable = variableOf(context, read);
      const declarator =
        variable && !TEXT.test(variable.name + (path?.keys ?? "")) ? variable.defs[0]?.node : undefined;
      if (declarator?.type !== T.VariableDeclarator || !declarator.init || seen.has(declarator)) return false;
      return asks(declarator.init, seen.add(declarator));
    });
  }

  function picks(expression: TSESTree.Node, outcome: boolean): boolean {
    const test = resolve(context, expression);
    if (test.type === T.UnaryExpression && test.operator === "!") return picks(test.argument, !outcome);
    if (test.type === T.LogicalExpression) {
      const sides = [test.left, test.right].map((side) => picks(side, outcome));
      return (test.operator === "&&") === outcome ? sides.includes(true) : !sides.includes(false);
    }
    if (test.type !== T.BinaryExpression) return outcome && asks(test);
    const isOfRest = REST.test(`${test.operator} ${context.sourceCode.getText(test.right)}`);
    return (outcome !== test.operator.startsWith("!")) !== isOfRest && asks(test);
  }

  return (
    conditionsAt(node).some(({ test, outcome }) => picks(test, outcome)) ||
    ancestors(node).some(
      (around) => around.type === T.SwitchCase && around.test && asks(around.parent.discriminant),
    )
  );
}
