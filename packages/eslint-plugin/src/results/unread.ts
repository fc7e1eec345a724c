import { ASTUtils, AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { isEnd, type CodePaths, type Step, type Verdict } from "../syntax/code-paths.ts";
import {
  ancestors,
  contains,
  enclosingFunction,
  isConditional,
  methodCall,
  nodesIn,
} from "../syntax/tree.ts";
import { alternatives } from "../syntax/values.ts";
import { isCaptured, isShared, readsOf, writesOf } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";
import { isExcused, type HasRead } from "./excused.ts";
import { failureOf, isPending } from "./failure.ts";

/** A declarator or an assignment that puts `value` into `variable`. */
export interface Write {
  readonly node: TSESTree.Node;
  readonly variable: TSESLint.Scope.Variable;
  readonly value: TSESTree.Node;
}

/** How a value is lost: no path reads it, or some path replaces it first, or some path ends first. */
export type Loss = "unread" | "overwritten" | "skipped";

/** A search is cheaper than a type until it has gone this far. Asking then keeps a long function from costing its square. */
const CHEAP_STEPS = 1000;

/** How what a write puts into its variable can be lost, if it can. `holdsError` is dear, so it is asked late. */
export function lossOf(
  context: Context,
  paths: CodePaths,
  write: Write,
  holdsError: () => boolean,
): Loss | undefined {
  const { node: from, variable, value } = write;
  if (variable.defs.length === 0 || isShared(variable)) return undefined;
  const reads = new Set(readsOf(variable));
  if (reads.size === 0) return holdsError() ? "unread" : undefined;
  const hasRead = (node: TSESTree.Node | null): boolean =>
    !!node && [...reads].some((read) => contains(node, read));
  if (isCaptured(variable)) return isRepeated(write, hasRead) && holdsError() ? "overwritten" : undefined;
  if (isReadAfterThrow(from, hasRead)) return undefined;

  let steps = 0;
  let isMoot = false;
  const search = (atRead: Verdict, judge: (step: Step) => Verdict): boolean =>
    paths.leadsTo(from, (step) => {
      isMoot ||= ++steps === CHEAP_STEPS && !holdsError();
      return isMoot ? "stop" : reads.has(step.node) ? atRead : judge(step);
    });
  const writes = writesOf(variable);
  const replaces = ({ node, isDone }: Step): boolean => isDone && writes.has(node);

  if (!search("found", (step) => (replaces(step) ? "stop" : undefined)))
    return holdsError() ? "unread" : undefined;
  if (!search("stop", (step) => (replaces(step) || isEnd(step) ? "found" : undefined))) return undefined;
  const isWrittenOut = alternatives(value).every((node) =>
    calleeOf(context, node).startsWith("neverthrow:err"),
  );
  if (isWrittenOut || !holdsError()) return undefined;

  // A Result that was only computed may be a default, or not be needed yet.
  const hasHappened = isWaitedFor(context, value);
  const isAssigned = from.type === T.AssignmentExpression;
  const isOverwritten = search("stop", (step) => {
    if (!replaces(step)) return isExcused(context, step, hasRead) ? "stop" : undefined;
    const loses = step.node === from ? isAssigned : hasHappened && !isConditional(from, step.node);
    return loses ? "found" : "stop";
  });
  if (isOverwritten) return "overwritten";

  // The condition under which it was written may well be the one under which it is read.
  const hasCondition = isAssigned && [...reads].some((read) => isConditional(from, read));
  if (hasCondition || alternatives(value).length > 1) return undefined;
  const nextRead = [...reads].find(({ range }) => range[0] > from.range[1])?.range[0] ?? Infinity;
  const isSkipped = search("stop", (step) => {
    if (replaces(step)) return step.node === from && !isAssigned ? "found" : "stop";
    const isGuard = !hasHappened && isJump(step.node) && step.node.range[1] <= nextRead;
    return isGuard || isExcused(context, step, hasRead) ? "stop" : isEnd(step) ? "found" : undefined;
  });
  return isSkipped ? "skipped" : undefined;
}

const isJump = ASTUtils.isNodeOfTypes([T.ReturnStatement, T.BreakStatement, T.ContinueStatement]);

/** True for a write in the callback of a `forEach`, which is a loop that ESLint has no paths for. */
function isRepeated({ node, variable }: Write, hasRead: HasRead): boolean {
  const fn = enclosingFunction(node);
  if (!fn || methodCall(fn.parent)?.name !== "forEach" || hasRead(fn) || isConditional(node, fn.body))
    return false;
  return readsOf(variable).every((read) => enclosingFunction(read) === enclosingFunction(fn));
}

/** ESLint has a path into a `catch` or `finally` only from the start and the end of the `try`. */
function isReadAfterThrow(write: TSESTree.Node, hasRead: HasRead): boolean {
  const later = ancestors(write).flatMap((node) =>
    node.type === T.TryStatement ? [node.handler, node.finalizer] : [],
  );
  return later.some((part) => part && !contains(part, write) && hasRead(part));
}

function isWaitedFor(context: Context, value: TSESTree.Node): boolean {
  const failure = failureOf(context, value);
  return (!!failure && isPending(failure)) || nodesIn(value).some(({ type }) => type === T.AwaitExpression);
}
