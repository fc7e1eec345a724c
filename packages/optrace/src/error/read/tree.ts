// The three views of an error's tree. An OpError with all of its layers is one node.
import { type Children, foreignChildren, type Shortcut, type Visit, walk } from "../../foreign/walk.ts";
import { layerOf } from "../layer.ts";

const childrenIn =
  (view: "visible" | "traced" | "whole"): Children =>
  (value, add) => {
    let layer = layerOf(value);
    if (!layer) return foreignChildren(value, add);
    const { cause, opaque, members } = layer.origin;
    if (cause != null && !(opaque && view === "visible")) add("cause", [cause]);
    if (members) add("member", members());
    if (view !== "whole") return;
    let secondary: unknown[] | undefined;
    for (; layer; layer = layer.inner && layerOf(layer.inner))
      if (layer.notes?.secondary !== undefined) (secondary ??= []).push(layer.notes.secondary);
    if (secondary) add("secondary", secondary.reverse());
  };

const visible = /* @__PURE__ */ childrenIn("visible");
const traced = /* @__PURE__ */ childrenIn("traced");
const everything = /* @__PURE__ */ childrenIn("whole");

/** The tree that `is` and `find` see: each error once, and nothing behind a barrier. */
export const visibleTree = (error: unknown): Visit[] => walk(error, visible);

/** The tree that Op stacks are read from: every path, past barriers. */
export const tracedTree = (error: unknown): Visit[] => walk(error, traced, true);

/** A visit, and for a member of a collection's join, its key or index there. */
export type KeyedVisit = Visit & { key?: string | number | undefined };

/** The tree that operators see: secondary errors as well. */
export function wholeTree(error: unknown, shortcut?: Shortcut): KeyedVisit[] {
  const visits: KeyedVisit[] = walk(error, everything, true, shortcut);
  const membersSeen: number[] = [];
  visits.forEach((visit, position) => {
    if (visit.role !== "member") return;
    const { parent } = visit;
    const index = (membersSeen[parent] = (membersSeen[parent] ?? -1) + 1);
    const isOnShortcut = shortcut && position >= shortcut.after;
    visit.key = layerOf(visits[parent]!.value)
      ?.origin.keys?.()
      .at(isOnShortcut ? -1 : index);
  });
  return visits;
}

/** For each node of a flat tree, whether it is a secondary error or lies under one. */
export function underSecondary(
  nodes: readonly { readonly parent?: number; readonly role?: string }[],
): boolean[] {
  const flags: boolean[] = [];
  for (const { parent = -1, role } of nodes) flags.push(role === "secondary" || flags[parent] === true);
  return flags;
}

/** For each node of a whole tree, whether it is in the visible tree too. */
export function visibleIn(tree: readonly Visit[]): boolean[] {
  const flags: boolean[] = [];
  for (const { parent, role } of tree) {
    const isHidden =
      role === "secondary" || (role === "cause" && layerOf(tree[parent]?.value)?.origin.opaque);
    flags.push(parent < 0 || (flags[parent]! && !isHidden));
  }
  return flags;
}

/** The first visits of a tree, as far as each is the cause of the one before. */
export function causeChain<T extends { readonly role?: string }>(visits: readonly T[]): T[] {
  const end = visits.findIndex((visit, index) => index > 0 && visit.role !== "cause");
  return visits.slice(0, end < 0 ? undefined : end);
}
