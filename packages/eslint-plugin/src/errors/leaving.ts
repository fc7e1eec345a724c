import { AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { failureOf } from "../results/failure.ts";
import { methodCall, unwrap } from "../syntax/tree.ts";
import { alternatives, valuesAt } from "../syntax/values.ts";
import { resolve } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";
import { hasType } from "../typed/types.ts";
import { errorGivenTo, isOpError, makesError } from "./defined.ts";
import { extend, pathOf, type Path } from "./path.ts";

/** The methods of a Result that leave its error as it is. */
export const KEEPS_ERROR =
  /^neverthrow:\.(map|asyncMap|andThen|asyncAndThen|andTee|andThrough|asyncAndThrough|orTee)$/;

/** The errors that leave a function in the value `exit`. In a translator, the plain value is one. */
export function leaving(context: Context, exit: TSESTree.Node, isTranslator: boolean): (Path | undefined)[] {
  return alternatives(exit).flatMap((node) => {
    const error = errorGivenTo(context, resolve(context, node));
    if (error) return carried(context, error);
    if (!failureOf(context, node))
      return isTranslator || isOpError(context, node) ? carried(context, node) : [];
    const result = pathOf(context, chainStart(context, node));
    // A Result that may be an Ok is logged to follow the program, not to report a failure.
    const isErr = !hasType(context, node, ["neverthrow:Ok", "neverthrow:ResultAsync", "fp-ts:Right"]);
    return [extend(result, "error"), extend(result, "left"), isErr ? result : undefined];
  });
}

/** The Result at the start of a chain of methods that leave its error as it is. */
function chainStart(context: Context, node: TSESTree.Node): TSESTree.Node {
  const receiver = methodCall(node)?.receiver;
  return receiver && KEEPS_ERROR.test(calleeOf(context, node)) ? chainStart(context, unwrap(receiver)) : node;
}

/** The error `expression`, and those that it wraps, joins or has as its cause. */
function carried(context: Context, expression: TSESTree.Node): (Path | undefined)[] {
  return alternatives(expression).flatMap((each) => {
    const node = resolve(context, each);
    return [pathOf(context, each), ...innerErrors(context, node).flatMap((inner) => carried(context, inner))];
  });
}

function innerErrors(context: Context, node: TSESTree.Node): TSESTree.Node[] {
  if (node.type !== T.CallExpression && node.type !== T.NewExpression) return [];
  const callee = calleeOf(context, node);
  if (callee === "optrace:join") return node.arguments;
  if (callee === "optrace:wrap") return node.arguments.slice(0, 1);
  const options =
    node.type === T.NewExpression || makesError(context, node) ? node.arguments.at(-1) : undefined;
  return options ? valuesAt(options, "cause") : [];
}
