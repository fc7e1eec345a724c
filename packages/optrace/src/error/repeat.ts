import { layersOf } from "./layer.ts";
import { wholeTree } from "./tree.ts";

/**
 * True if some of the work may still stand, whatever the error's Kind says: anywhere in its tree, an undo or a cleanup
 * failed, or a commit was not answered.
 */
export const isUnsafeToRepeat = (error: unknown): boolean =>
  wholeTree(error).some(({ value }) =>
    layersOf(value).some(({ notes }) => notes?.failedCleanup ?? notes?.inDoubt),
  );
