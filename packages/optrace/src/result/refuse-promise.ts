import { watchStray } from "../error/late.ts";
import { isThenable } from "./fast-async.ts";

/** What a synchronous callback gave. Throws a TypeError for a promise, whose own failure goes to `onLateError`. */
export function refusePromise<T>(what: string, value: T): T {
  if (!isThenable(value)) return value;
  watchStray(value);
  throw new TypeError(`optrace: ${what} must not be async`);
}
