import { AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import type { CodePaths } from "../syntax/code-paths.ts";
import { alternatives } from "../syntax/values.ts";
import { variableOf } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";
import { argumentsOf, checkerOf, typeOf } from "../typed/types.ts";
import { consumesError } from "./consumed.ts";
import { failureIn, type Failure } from "./failure.ts";
import { isUnchecked } from "./unchecked.ts";
import { lossOf, type Loss } from "./unread.ts";

/** A Result that an assignment loses: in the variable `node`, or by leaving it out of the pattern `node`. */
export interface Lost {
  readonly node: TSESTree.Node;
  readonly how: Loss | "dropped";
  readonly failure: Failure;
}

/** What is lost when the declarator or assignment `write` gives `value` to `target`. */
export function lostBy(
  context: Context,
  paths: CodePaths,
  write: TSESTree.Node,
  target: TSESTree.Node,
  value: TSESTree.Node,
): Lost[] {
  function isOwn(node: TSESTree.Node): boolean {
    const callee = calleeOf(context, node);
    // `ok()` takes its error type from the variable, and has no error.
    if (/^neverthrow:ok(Async)?$/.test(callee)) return false;
    return isUnchecked(context, node) || (callee.startsWith("neverthrow:") && !consumesError(context, node));
  }

  function lostIn(name: TSESTree.Node, failureHeld: () => Failure | undefined): Lost[] {
    const variable = variableOf(context, name);
    const holdsError = (): boolean => failureHeld() !== undefined && alternatives(value).some(isOwn);
    const how = variable && lossOf(context, paths, { node: write, variable, value }, holdsError);
    const failure = how && failureHeld();
    return failure ? [{ node: name, how, failure }] : [];
  }

  if (target.type !== T.ArrayPattern) return lostIn(target, () => failureIn(context, typeOf(context, value)));
  const tuple = typeOf(context, value);
  if (!checkerOf(context).isTupleType(tuple) || !alternatives(value).some(isOwn)) return [];
  // A tuple is taken apart by position, so each of its Results needs a reader of its own.
  const rest = target.elements.findIndex((element) => element?.type === T.RestElement);
  const failures = argumentsOf(context, tuple)
    .slice(0, rest < 0 ? undefined : rest)
    .map((part) => failureIn(context, part));
  const leftOut = failures.find((failure, index) => failure && !target.elements[index]);
  if (leftOut) return [{ node: target, how: "dropped", failure: leftOut }];
  return target.elements.flatMap((name, index) => (name ? lostIn(name, () => failures[index]) : []));
}
