import type { Node, Outline, Stack } from "./outline.ts";

/** The innermost cause of an error, which is the error itself if it has none. */
export interface Cause {
  /** Its code, or else its class. */
  name: string;
  /** Its class, if it is a foreign error. */
  className: string | null;
  /** The gist of its message, where the name does not say what happened. */
  gist: string;
  /** Its place in the record's tree. */
  index: number;
}

/** One way in which a log line failed. A join has one for each branch. */
export interface Failure extends Stack {
  cause: Cause;
}

/** The failures of a line. Their causes are known only if the outline has the tree. */
export function failuresOf(outline: Outline): Failure[] {
  const { code, kind, ops, branches, tree } = outline;
  const below = childrenOf(tree);
  const ends = branches.length > 0 ? branchEnds(tree, below, 0) : [chain(tree, below, 0).at(-1) ?? 0];
  return (branches.length > 0 ? branches : [{ code, kind, ops }]).map((stack, i, all) => ({
    ...stack,
    cause: causeAt(tree, (ends.length === all.length ? ends[i] : undefined) ?? -1, stack.code),
  }));
}

/** A branch of a secondary error, with the Ops from that error down. */
export interface Secondary extends Omit<Failure, "kind"> {
  /** Whether it is a failed undo or cleanup, rather than a task that failed beside the first. */
  isCleanup: boolean;
}

/** The line's secondary errors. */
export function secondariesOf({ tree }: Outline): Secondary[] {
  const below = childrenOf(tree);
  return tree.flatMap(({ role, code, parent }, top) =>
    (role === "secondary" ? branchEnds(tree, below, top) : []).map((end) => {
      const ops = wayTo(tree, end).flatMap((at) => (at >= top ? (tree[at]?.ops ?? []) : []));
      // The records of release 0.1 have no mark, and an undo is known by its Op.
      const isCleanup = tree[parent]?.failedCleanup === true || ops.some((op) => op.endsWith(".undo"));
      return { code: code ?? "UNEXPECTED", ops, cause: causeAt(tree, end, ""), isCleanup };
    }),
  );
}

/** The entries from the top of the tree down to this one. */
export function wayTo(tree: readonly Node[], index: number): number[] {
  const way: number[] = [];
  for (let at = index, node; (node = tree[at]); at = node.parent < at ? node.parent : -1) way.push(at);
  return way.reverse();
}

/** An entry counts only under an earlier one, so that no log can make a circle. */
function childrenOf(tree: readonly Node[]): number[][] {
  const below = tree.map((): number[] => []);
  tree.forEach(({ parent }, index) => parent < index && below[parent]?.push(index));
  return below;
}

function chain(tree: readonly Node[], below: readonly number[][], top: number): number[] {
  const indices = [top];
  for (const at of indices) {
    const cause = below[at]?.find((index) => tree[index]?.role === "cause");
    if (cause !== undefined) indices.push(cause);
  }
  return indices;
}

/** The root cause of each branch, in the record's order. Foreign members of a foreign aggregate make no branches. */
function branchEnds(tree: readonly Node[], below: readonly number[][], top: number): number[] {
  const ends: number[] = [];
  for (let pending = [top], at; (at = pending.pop()) !== undefined;) {
    const causes = chain(tree, below, at);
    const members = causes.flatMap((parent) =>
      (below[parent] ?? []).filter(
        (index) => tree[index]?.role === "member" && (tree[parent]?.code ?? tree[index].code) != null,
      ),
    );
    if (members.length === 0) ends.push(causes.at(-1) ?? at);
    for (const member of members) pending.push(member);
  }
  return ends.sort((a, b) => a - b);
}

function causeAt(tree: readonly Node[], index: number, code: string): Cause {
  const node = tree[index];
  if (!node) return { name: code, className: null, gist: "", index };
  // A DOMException's code is a small number that says less than its name.
  const telling = /^\d\d?$/.test(node.foreignCode ?? "") && node.name !== "Error" ? null : node.foreignCode;
  return { name: node.code ?? telling ?? node.name ?? code, className: node.name, gist: node.gist, index };
}
