// Where other people's errors keep what they wrap.
import { isObject, quietly, read, tagOf } from "../safe-read.ts";

/** True for an array, such as the errors that neverthrow's `combineWithAllErrors` gives. */
export const isList = (value: unknown): value is unknown[] => quietly(() => Array.isArray(value)) === true;

/** Names from before `cause`. They hold other things too, so only an Error counts. */
const OLDER_NAMES = [
  "parent",
  "original",
  "originalError",
  "driverError",
  "nativeError",
  "networkError",
  "lastError",
  "detail",
  "inner",
  "reason",
  "error",
  "err",
];

/** An Error of any realm. Its `stack` is not read, since an OpError's describes all that is under it. */
const isError = (value: unknown): unknown =>
  isObject(value) && quietly(() => value instanceof Error || tagOf(value) === "Error");

function olderCauseOf(value: unknown): unknown {
  for (const key of OLDER_NAMES) {
    const inner = read(value, key);
    if (isError(inner)) return inner;
  }
  return undefined;
}

/** What a foreign error wraps. */
export function causeOf(value: unknown): unknown {
  // What neverthrow's `_unsafeUnwrap` throws is no Error, and holds the Err's own in `data`.
  const data = read(value, "data");
  return (
    read(value, "cause") ??
    (read(data, "type") === "Err"
      ? read(data, "value")
      : (read(read(value, "meta"), "driverAdapterError") ?? olderCauseOf(value)))
  );
}

const FIBER_CAUSE = /* @__PURE__ */ Symbol.for("effect/Runtime/FiberFailure/Cause");

/** The failures and defects in Effect's FiberFailure, which holds them in a tree of its own. */
export function effectFailures(value: unknown): unknown[] {
  const failures: unknown[] = [];
  const pending = [read(value, FIBER_CAUSE)];
  for (let room = 1000; pending.length && room--;) {
    const node = pending.pop();
    const failure = read(node, "error") ?? read(node, "defect");
    if (failure !== undefined) failures.push(failure);
    else if (node) pending.push(read(node, "right"), read(node, "left"));
  }
  return failures;
}
