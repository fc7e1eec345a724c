// What makes work unsafe to do again, whatever its error's Kind says.
import { layersOf, type Notes } from "./layer.ts";
import { wholeTree } from "./tree.ts";

const anyNote = (error: unknown, test: (notes: Notes) => unknown): boolean =>
  wholeTree(error).some(({ value }) => layersOf(value).some(({ notes }) => notes && test(notes)));

/** True if an undo or a cleanup failed anywhere in the tree. */
export const hasFailedCleanup = (error: unknown): boolean => anyNote(error, (notes) => notes.failedCleanup);

/** True if some of the work may still stand: its undo or cleanup failed, or its commit was not answered. */
export const isUnsafeToRepeat = (error: unknown): boolean =>
  anyNote(error, (notes) => notes.failedCleanup ?? notes.inDoubt);
