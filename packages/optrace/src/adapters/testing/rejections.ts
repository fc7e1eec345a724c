// Catching the unhandled rejections of a trial before the test runner does, which would blame no plan for them.
import { runInThisContext } from "node:vm";
import { type Trial, trackContexts, trialsHere } from "./trial.ts";

/** Takes the rejection, or says false to leave it to the process's own listeners. */
type Taker = (reason: unknown, trials: readonly Trial[] | "unknown") => boolean;

const takers = new Set<Taker>();
let restore: (() => void) | undefined;

/** Bun and Deno call listeners directly, and in no async context. */
function listen(): () => void {
  const listener = (reason: unknown): void => void [...takers].some((take) => take(reason, "unknown"));
  process.on("unhandledRejection", listener);
  return () => void process.off("unhandledRejection", listener);
}

function intercept(): () => void {
  if ("Bun" in globalThis || "Deno" in globalThis) return listen();
  // Jest gives its tests a copy of `process`, on which nothing is emitted.
  const real = runInThisContext("process") as { emit: (...args: unknown[]) => unknown };
  const { emit } = real;
  const wasOwn = Object.hasOwn(real, "emit");
  const ours = (real.emit = function (this: unknown, ...args: unknown[]): unknown {
    // Node emits it in the async context of the promise.
    const taken = args[0] === "unhandledRejection" && [...takers].some((take) => take(args[1], trialsHere()));
    return taken || emit.apply(this, args);
  });
  return () => {
    if (real.emit !== ours) return;
    if (wasOwn) real.emit = emit;
    else Reflect.deleteProperty(real, "emit");
  };
}

/** Gives the function that stops it. */
export function takeRejections(taker: Taker): () => void {
  const stopTracking = trackContexts();
  takers.add(taker);
  restore ??= intercept();
  return () => {
    stopTracking();
    takers.delete(taker);
    if (takers.size) return;
    restore?.();
    restore = undefined;
  };
}
