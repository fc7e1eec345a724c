// What it takes for a runtime to print an uncaught OpError with its Ops, and without its raw cause.

const MOST = 64;
const recent: object[] = [];
let accessor: PropertyDescriptor;

function defineAll(): void {
  for (const error of recent.splice(0))
    if (!Object.hasOwn(error, "stack")) Reflect.defineProperty(error, "stack", accessor);
}

/** Says how `stack` is to be defined. */
export const setStackAccessor = (given: PropertyDescriptor): void => void (accessor = given);

/**
 * Node prints an unhandled rejection in full only if `stack` is the reason's own property. Defining one costs several
 * times as much as the rest of an error, so it is done in a microtask, which is still before Node looks, and not for an
 * error that gained a layer at once. A loop that fails without a pause pays for its first `MOST` errors only, and for
 * its last join.
 */
export function ownStackSoon(error: object, inner: object | undefined, isJoin: boolean): void {
  const count = recent.length;
  if (count >= MOST && !isJoin) return;
  if (!count) void Promise.resolve().then(defineAll);
  recent[count > MOST || (inner && inner === recent[count - 1]) ? count - 1 : count] = error;
}

/** Deno prints an uncaught error's `cause` raw. It reads it from native code, so the getter has no caller in `here`. */
export const isReadByDeno = (here: Error): boolean =>
  Error.stackTraceLimit > 1 && /^Error\n.*$|destructureError/.test(`${here.stack}`);
