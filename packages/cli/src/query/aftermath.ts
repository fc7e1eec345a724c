import { secondariesOf, wayTo, type Failure, type Secondary } from "./failures.ts";
import type { Outline } from "./outline.ts";

/** What came with a failure. It is no part of its identity, and yet someone may have to put it right by hand. */
export interface Aftermath {
  secondaries: Secondary[];
  /** An undo or cleanup failed: a secondary error, or the failure itself. */
  failedCleanup: boolean;
  /** A commit got no answer. */
  inDoubt: boolean;
}

/** That of some of a line's failures. A branch of a join has its own and the join's, but not another branch's. */
export function aftermathOf(outline: Outline, branches: readonly Failure[]): Aftermath {
  const { tree } = outline;
  const way = new Set(branches.flatMap(({ cause }) => wayTo(tree, cause.index)));
  const isOwn: boolean[] = [];
  tree.forEach(({ parent, role }, at) => {
    const isAside = isOwn[parent] === true && (role === "secondary" || !way.has(parent));
    isOwn.push(way.size === 0 || way.has(at) || isAside);
  });
  const own = tree.filter((_, at) => isOwn[at]);
  const secondaries = secondariesOf(outline).filter((each) => isOwn[each.cause.index]);
  return {
    secondaries,
    failedCleanup: own.some((node) => node.failedCleanup) || secondaries.some((each) => each.isCleanup),
    inDoubt: own.some((node) => node.inDoubt),
  };
}
