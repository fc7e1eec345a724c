// The order in which an error's tree is read, and where foreign errors keep what they wrap.
import { isError, isObject, quietly, read, readWith, type Unknowns } from "../safe-read.ts";

/** How an error relates to its parent. A secondary error is a cleanup that failed after the main failure. */
export type Role = "cause" | "member" | "secondary";

export interface Visit {
  readonly value: unknown;
  /** The parent's index among the visits; -1 for the root. */
  readonly parent: number;
  readonly role: Role;
  readonly depth: number;
}

/** Gives the walk an error's children. Null and undefined are left out. */
export type Children = (value: object, add: (role: Role, children: readonly unknown[]) => void) => void;

// A getter can make up causes without end, so the walk has limits of its own.
const MAX_ERRORS = 1_000_000;
const MAX_DEPTH = 250_000;

const FIBER_CAUSE = /* @__PURE__ */ Symbol.for("effect/Runtime/FiberFailure/Cause");

/** What an error keeps under the standard names. */
const readLinks = ({ name, cause, errors, [FIBER_CAUSE]: fiberCause }: Unknowns): Unknowns => ({
  name,
  cause,
  errors,
  fiberCause,
});

/** The cause, then `errors` or an array's items, then the two halves of a SuppressedError. */
export const foreignChildren: Children = (value, add) => {
  const links = readWith(value, readLinks);
  const isSuppressed = links.name === "SuppressedError";
  const others = effectFailures(links.fiberCause);
  const cause = others.shift() ?? links.cause ?? (isSuppressed ? undefined : readWith(value, causeElsewhere));
  if (cause != null && typeof cause !== "function") add("cause", [cause]);
  const members = isList(value) ? value : links.errors;
  if (isList(members)) quietly(() => add("member", members));
  add("member", isSuppressed ? [...others, read(value, "error"), read(value, "suppressed")] : others);
};

/**
 * After `after` visits, a walk heads straight for the last error. It lists only the two ends of that path, as parent and
 * child. It counts the errors between them, and the subtrees beside them, as `skipped`.
 */
export interface Shortcut {
  readonly after: number;
  skipped: number;
}

/**
 * Lists an error's tree depth first: a node, then each child's subtree, left to right. It does not recurse.
 * An object is visited once. With `everyPath` it is visited once for each path to it, and only cycles are cut.
 */
export function walk(
  root: unknown,
  childrenOf: Children = foreignChildren,
  everyPath = false,
  shortcut?: Shortcut,
): Visit[] {
  const visits: Visit[] = [];
  const pending: Visit[] = [{ value: root, parent: -1, role: "cause", depth: 0 }];
  const children: Visit[] = [];
  const path: unknown[] = [];
  const seenAt = new Map<object, number>();
  let room = MAX_ERRORS;
  let depth = 0;
  const after = shortcut?.after ?? MAX_ERRORS;

  function add(role: Role, list: readonly unknown[]): void {
    const parent = Math.min(visits.length - 1, after);
    // A hole in `errors` also counts towards the limit. Otherwise a huge sparse array would be read to its end.
    const end = Math.min(list.length, room);
    room -= end;
    for (let index = 0; index < end; index++) {
      if (shortcut && index > after) {
        shortcut.skipped += end - 1 - index;
        index = end - 1;
      }
      if (list[index] != null) children.push({ value: list[index], parent, role, depth: depth + 1 });
    }
  }

  while (pending.length) {
    const isOnShortcut = shortcut && visits.length >= after;
    if (isOnShortcut && pending.length > 1) {
      shortcut.skipped += pending.length - 1;
      pending.length = 1;
    }
    const visit = pending.pop()!;
    const { value } = visit;
    depth = visit.depth;
    const before = isObject(value) ? seenAt.get(value) : undefined;
    if (before !== undefined && (!everyPath || (before < depth && path[before] === value))) continue;
    if (isOnShortcut && visits.length > after + 1) {
      visits[after + 1] = visit;
      shortcut.skipped++;
    } else visits.push(visit);
    if (!isObject(value) || depth >= MAX_DEPTH) continue;
    // The shortcut is a single path, so remembering a few of its errors is enough to find a cycle.
    if (!isOnShortcut || depth % 64 === 0) seenAt.set(value, depth);
    path[depth] = value;
    childrenOf(value, add);
    for (let child; (child = children.pop());) pending.push(child);
  }
  return visits;
}

/** True for an array, such as the errors that neverthrow's `combineWithAllErrors` gives. */
export function isList(value: unknown): value is unknown[] {
  try {
    return Array.isArray(value);
  } catch {
    // A proxy that was revoked.
    return false;
  }
}

/** What a foreign error wraps. */
export const causeOf = (value: unknown): unknown =>
  isObject(value) ? (read(value, "cause") ?? readWith(value, causeElsewhere)) : undefined;

function causeElsewhere(error: Unknowns): unknown {
  // What neverthrow's `_unsafeUnwrap` throws is not an Error. It holds the Err's error in `data`.
  if (read(error.data, "type") === "Err") return read(error.data, "value");
  // Where libraries kept the cause before `cause` existed. These hold other things too, so only an Error counts.
  // prettier-ignore
  const older = [
    error.parent, error.original, error.originalError, error.driverError, error.nativeError, error.networkError,
    error.lastError, error.detail, error.inner, error.reason, error.error, error.err,
  ];
  return read(error.meta, "driverAdapterError") ?? older.find((held) => isObject(held) && isError(held));
}

/** The failures and defects in Effect's FiberFailure, which holds them in a tree of its own. */
function effectFailures(root: unknown): unknown[] {
  const failures: unknown[] = [];
  if (!root) return failures;
  const pending: unknown[] = [root];
  for (let room = 1000; pending.length && room--;) {
    const node = pending.pop();
    const failure = read(node, "error") ?? read(node, "defect");
    if (failure !== undefined) failures.push(failure);
    else if (node) pending.push(read(node, "right"), read(node, "left"));
  }
  return failures;
}
