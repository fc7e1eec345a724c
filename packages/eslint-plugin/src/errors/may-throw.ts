import { AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { shapeOf } from "../results/shape.ts";
import { nodesIn, unwrap, writtenName } from "../syntax/tree.ts";
import { functionBehind } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";
import { typeOf } from "../typed/types.ts";
import { isLogMethod } from "./logging.ts";

/** What in the standard library throws on bad input. */
const THROWERS =
  /^(parse|stringify|BigInt|RegExp|URL|decodeURI(Component)?|atob|structuredClone|toISOString)$/;

/** These let a throw of their callback through. */
const RELAYS =
  /^(typescript:|neverthrow:\.(map|asyncMap|mapErr|andThen|asyncAndThen|andThrough|orElse|match)$)/;

/** False if all the code in `root` reports its failure as an Err, or is not likely to fail. */
export function mayThrow(context: Context, root: TSESTree.Node, seen = new Set<TSESTree.Node>()): boolean {
  if (seen.has(root)) return false;
  seen.add(root);
  /** Unknown for a function that the file does not show. */
  const inBody = (callee: TSESTree.Node): boolean | undefined => {
    const fn = functionBehind(context, callee);
    return fn && mayThrow(context, fn.body, seen);
  };

  return nodesIn(root).some((node) => {
    if (node.type === T.ThrowStatement || node.type === T.TaggedTemplateExpression) return true;
    if (node.type === T.AwaitExpression) return !shapeOf(context, typeOf(context, node.argument));
    if (node.type === T.ForOfStatement) return node.await;
    if (node.type !== T.CallExpression && node.type !== T.NewExpression) return false;
    const callee = calleeOf(context, node);
    if (RELAYS.test(callee) && node.arguments.some(inBody)) return true;
    if (node.parent.type === T.YieldExpression || shapeOf(context, typeOf(context, node))) return false;
    const name = writtenName(node);
    if (node.type === T.NewExpression) return !/^(Date|Map|Set|\w*Error)$/.test(name);
    if (callee.startsWith("typescript:")) return THROWERS.test(name);
    if (/^(optrace|neverthrow):/.test(callee)) return /must|_unsafe/.test(callee);
    if (/^(debug|trace)$/.test(name) || isLogMethod(context, unwrap(node.callee))) return false;
    return inBody(node.callee) ?? true;
  });
}
