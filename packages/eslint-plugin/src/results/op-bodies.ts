import { AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { calleeAmong, type Slots } from "../typed/callee.ts";

/** The callbacks that optrace runs for a Result, turning a throw into `UNEXPECTED`. */
export const OP_BODIES: Slots = {
  "optrace:op": ["1"],
  "optrace:opSync": ["1"],
  "optrace:runOp": ["1"],
  "optrace:runOpSync": ["1"],
  "optrace:step": ["1"],
  "optrace:.step": ["1"],
  "optrace:.check": ["1"],
  "optrace:.bind": ["1"],
  "optrace:group": ["0[]"],
  "optrace:traverse": ["1"],
  "optrace:scope": ["0"],
  "optrace:.go": ["0"],
  "optrace:retry": ["0"],
  "optrace:withTimeout": ["1"],
  "optrace:transact": ["1"],
  "optrace:.defer": ["0"],
  "optrace:Sticky.run": ["0"],
  "optrace:Sticky.runSync": ["0"],
};

/** The callbacks that a boundary runs for a Result, and whose failure it logs and answers. */
export const HANDLERS: Slots = {
  "optrace:.handle": ["0"],
  "optrace:.handleStream": ["0"],
  "optrace:.run": ["0"],
  "optrace:.load": ["0"],
  "optrace:.action": ["0"],
  "optrace:.route": ["0"],
};

/** True if `node` is the outcome that a boundary is given to log and to answer. */
export function reachesBoundary(context: Context, node: TSESTree.Node): boolean {
  const call = node.parent;
  if (call?.type !== T.CallExpression || call.arguments[0] !== node) return false;
  return calleeAmong(context, call, ["optrace:.run", "optrace:.load"]) !== undefined;
}
