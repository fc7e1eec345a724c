// Whether failed work may be tried again.
import { type Classifier, classifyTree, isPermanent } from "../../foreign/classify.ts";
import { type PropertyReader, readingOnce } from "../../foreign/properties.ts";
import { isTemporary } from "../../foreign/rules/rule.ts";
import { causeOf, isList, type Role, type Visit } from "../../foreign/walk.ts";
import { checkOptions } from "../../options.ts";
import { read } from "../../safe-read.ts";
import { Unexpected } from "../define/built-in.ts";
import { isOpError, type Layer, layerOf, layersOf } from "../layer.ts";
import { underSecondary, visibleIn, wholeTree } from "./tree.ts";

const isMarkedUnsafe = ({ notes }: Layer): unknown => notes?.failedCleanup ?? notes?.inDoubt;

/** True if some of the work may still be in effect: its undo or cleanup failed, or its commit was not answered. */
export const isUnsafeToRepeat = (error: unknown): boolean =>
  wholeTree(error).some(({ value }) => layersOf(value).some(isMarkedUnsafe));

/** As `isUnsafeToRepeat`, but only for a secondary error, which a handler that looks at the code would miss. */
export function hidesUnsafeWork(error: unknown): boolean {
  const visits = wholeTree(error);
  const isSecondary = underSecondary(visits);
  return visits.some(({ value }, index) =>
    layersOf(value).some(
      (layer) => isMarkedUnsafe(layer) && (isSecondary[index] || layer.notes?.secondary !== undefined),
    ),
  );
}

/** True for an array of errors, also one that was revived from a record. */
const isArrayOfErrors = (value: unknown): boolean => isList(value) || read(value, "name") === "Array";

/** True if a child in this role decides in its parent's place: a member of a join or array, or the cause of an `UNEXPECTED`. */
function defersTo(parent: unknown, role: Role): boolean {
  const origin = layerOf(parent)?.origin;
  // `_unsafeUnwrap` may have put its wrapper around the array.
  if (!origin) return isArrayOfErrors(parent) || isArrayOfErrors(causeOf(parent));
  // The errors that a record kept cannot speak for those that it left out.
  if (origin.spec.retryable || origin.errorsCut) return false;
  return role === "member" || origin.spec.code === Unexpected.code;
}

/** As `isRetryable`, for the error's `wholeTree`. */
export function isTreeRetryable(
  tree: readonly Visit[],
  readProperties: PropertyReader,
  classifier?: Classifier,
): boolean {
  const isVisible = visibleIn(tree);
  /** Whether each error has a say, and whether it leaves that to a child. */
  const votes: ("itself" | "by a child" | undefined)[] = ["itself"];
  for (const [index, { value, parent, role }] of tree.entries()) {
    const layers = layersOf(value);
    if (layers.some(isMarkedUnsafe)) return false;
    if (!isVisible[index]) continue;
    if (!layers.length && isPermanent(value, readProperties)) return false;
    if (!votes[parent] || !defersTo(tree[parent]!.value, role)) continue;
    votes[parent] = "by a child";
    votes[index] = "itself";
  }

  /** A foreign error is retryable if its Kind is. If it wraps an OpError, that decides instead. */
  function isForeignRetryable(index: number): boolean {
    const below = [tree[index]!];
    for (let at = index + 1; at < tree.length && tree[at]!.parent >= index; at++)
      if (isVisible[at]) below.push(tree[at]!);
    const own = layerOf(below.find(({ value }) => isOpError(value))?.value)?.origin.spec;
    if (own && own.code !== Unexpected.code) return own.retryable;
    return isTemporary(classifyTree(below, classifier, readProperties));
  }
  return tree.every(
    ({ value }, index) =>
      votes[index] !== "itself" || (layerOf(value)?.origin.spec.retryable ?? isForeignRetryable(index)),
  );
}

/**
 * Returns true if another attempt may succeed. The definition's `retryable` decides. For an `UNEXPECTED` or another
 * library's error, the Kind of what was thrown decides, and `options.classify` is asked for that Kind first.
 *
 * A join is retryable only if all of its members are. An error is never retryable if it carries a failed undo or
 * cleanup, a commit with no answer, a spent quota or a server's instruction not to retry.
 *
 * @example
 * isRetryable(TimedOut()); // true
 * isRetryable(new TypeError("x is not a function")); // false
 */
export function isRetryable(error: unknown, options?: { classify?: Classifier | undefined }): boolean {
  // `errors.filter(isRetryable)` passes an index.
  if (typeof options !== "number") checkOptions("isRetryable", options, ["classify"]);
  return isTreeRetryable(wholeTree(error), readingOnce(), options?.classify);
}
