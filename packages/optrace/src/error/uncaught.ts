// What it takes for a runtime to print an uncaught OpError with its Ops, and without its raw cause.

/** Makes an inherited accessor the error's own. It stays hidden from a spread. */
export function makeOwn(error: object, key: string): void {
  const accessor = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(error) ?? {}, key);
  if (accessor) Reflect.defineProperty(error, key, accessor);
}

const MOST = 64;
const recent: object[] = [];
let count = 0;

function defineAll(): void {
  for (const error of recent.splice(0)) if (!Object.hasOwn(error, "stack")) makeOwn(error, "stack");
  count = 0;
}

/**
 * Node prints an unhandled rejection in full only if `stack` is the reason's own property. Defining one costs several
 * times as much as the rest of an error, so it is done in a microtask, which is still before Node looks. Of a loop that
 * makes more than `MOST` errors without a pause, only the last ones get it.
 */
export function ownStackSoon(error: object): void {
  if (!count) void Promise.resolve().then(defineAll);
  recent[count++ % MOST] = error;
}

/** Deno prints an uncaught error's `cause` raw. It reads it from native code, so the getter has no caller in `here`. */
export const isReadByDeno = (here: Error): boolean =>
  Error.stackTraceLimit > 1 && /^Error\n.*$|destructureError/.test(`${here.stack}`);
