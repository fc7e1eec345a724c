// What it takes for a runtime to print an uncaught OpError with its Ops, and without its raw cause.

import { tagOf } from "../safe-read.ts";

// By its tag: the stand-ins of bundlers and edge runtimes may refuse to be asked anything else.
const node = /* @__PURE__ */ (() => {
  const { process } = globalThis as { process?: { nextTick(run: () => void): void } };
  return tagOf(process) === "process" ? process : undefined;
})();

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
 * times as much as the rest of an error, so it is done on the next tick, which is still before Node looks, and not for an
 * error that has gained a layer by then. A burst of failures pays for its first `MOST` only, and for its last join.
 */
export function ownStackSoon(error: object, inner: object | undefined, isJoin: boolean): void {
  if (node && (recent.length < MOST || isJoin)) remember(error, inner);
}

function remember(error: object, inner: object | undefined): void {
  const count = recent.length;
  if (!count) node!.nextTick(defineAll);
  recent[count > MOST || (inner && inner === recent[count - 1]) ? count - 1 : count] = error;
}

/** Deno prints an uncaught error's `cause` raw. It reads it from native code, so the getter has no caller in `here`. */
export const isReadByDeno = (here: Error): boolean =>
  Error.stackTraceLimit > 1 && /^Error\n.*$|destructureError/.test(`${here.stack}`);
