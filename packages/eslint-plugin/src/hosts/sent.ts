import { ASTUtils, AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { keyOf, methodCall, unwrap } from "../syntax/tree.ts";
import { alternatives, ingredients, returnsOf, valuesAt } from "../syntax/values.ts";
import { resolve, valuesBefore } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";

const CONVERSIONS = /^typescript:(StringConstructor|encodeURIComponent|\.stringify)$/;
const TEXT_METHODS =
  /^(toString|slice|substring|trim|split|join|replace|replaceAll|toLowerCase|toUpperCase)$/;

/** What a rule makes of one value in a response. */
export interface Inspector {
  /** True once it has dealt with the value, so that its parts need no look. */
  readonly inspect: (node: TSESTree.Node) => boolean;
  /** True if sending this member of an object shows what the rule looks for in the object. */
  readonly showsOwner: (member: TSESTree.MemberExpression) => boolean;
}

/** The function that shows `inspector` each of the values that make up a response, once. */
export function sentValues(
  context: Context,
  { inspect, showsOwner }: Inspector,
): (sent: TSESTree.Node) => void {
  const seen = new Set<TSESTree.Node>();

  /** A call to any other function is taken to make its argument safe. */
  function partsOf(node: TSESTree.Node): TSESTree.Node[] {
    if (node.type === T.MemberExpression) {
      const object = resolve(context, node.object);
      if (object.type === T.ObjectExpression) return valuesAt(object, keyOf(node));
      return showsOwner(node) ? [node.object] : [];
    }
    if (node.type === T.CallExpression) {
      const method = methodCall(node);
      if (method && TEXT_METHODS.test(method.name)) return [method.receiver];
      const [callback] = node.arguments;
      if (method?.name === "map" && ASTUtils.isFunction(callback)) {
        const isOfText = methodCall(unwrap(method.receiver))?.name === "split";
        return isOfText ? [method.receiver] : returnsOf(callback);
      }
      return CONVERSIONS.test(calleeOf(context, node)) ? node.arguments.slice(0, 1) : [];
    }
    return ingredients(node) ?? valuesBefore(context, node);
  }

  return function visit(sent) {
    for (const node of alternatives(sent)) {
      if (seen.has(node)) continue;
      seen.add(node);
      if (!inspect(node)) partsOf(node).forEach((part) => visit(part));
    }
  };
}
