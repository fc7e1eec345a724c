// What makes work unsafe to do again, whatever its error's Kind says.
import { type Layer, layersOf } from "./layer.ts";
import { wholeTree } from "./tree.ts";

const isMarked = ({ notes }: Layer): unknown => notes?.failedCleanup ?? notes?.inDoubt;

/** True if some of the work may still stand: its undo or cleanup failed, or its commit was not answered. */
export const isUnsafeToRepeat = (error: unknown): boolean =>
  wholeTree(error).some(({ value }) => layersOf(value).some(isMarked));

/** As `isUnsafeToRepeat`, but only where that is a secondary error, of which the error's own code does not tell. */
export function hidesUnsafeWork(error: unknown): boolean {
  const aside: boolean[] = [];
  return wholeTree(error).some(({ value, parent, role }, index) => {
    aside[index] = role === "secondary" || aside[parent] === true;
    return layersOf(value).some(
      (layer) => isMarked(layer) && (aside[index] || layer.notes?.secondary !== undefined),
    );
  });
}
