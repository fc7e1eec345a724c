// Catches what would end the process before the test runner sees it, since the runner could not say which plan caused it.
import { runInThisContext } from "node:vm";
import { isObject, quietly, symbolOf } from "../safe-read.ts";
import { isNode } from "./network/sockets.ts";
import { messageOf } from "./report.ts";
import { trackContexts, type Trial, trialsHere } from "./trial.ts";

export interface Crash {
  readonly event: "unhandledRejection" | "uncaughtException";
  readonly cause: unknown;
  /** The trials in whose async context it happened. */
  readonly trials: readonly Trial[] | "unknown";
}

/** Returns false to leave the crash to the process's own listeners. */
type CrashHandler = (crash: Crash) => boolean;

/** An error of ours about a run. It has no frames, since no line of the scenario threw it. */
export function runError(message: string, options?: ErrorOptions): Error {
  return Object.assign(new Error(message, options), { stack: `Error: ${message}` });
}

/** The class that emitted this as an `error` event with no listener. Node keeps that in a function on the error. */
function emitterOf(error: unknown): string | undefined {
  if (!isObject(error)) return undefined;
  const key = symbolOf(error, "kEnhanceStackBeforeInspector");
  const stack = key && quietly(() => (error as Record<symbol, () => string>)[key]!());
  return /Emitted 'error' event on (\w+)/.exec(stack ?? "")?.[1];
}

export function errorOfCrash({ event, cause }: Crash): Error {
  if (event === "unhandledRejection")
    return runError(`it left an unhandled rejection: ${messageOf(cause)}`, { cause });
  const emitter = emitterOf(cause);
  const reason = emitter ? `nobody listens to "error" on a ${emitter}` : "an exception was not caught";
  return runError(`the process would have crashed, because ${reason}: ${messageOf(cause)}`, { cause });
}

const handlers = new Set<CrashHandler>();
let restore: (() => void) | undefined;

const isHandled = (crash: Crash): boolean => [...handlers].some((handle) => handle(crash));

/** Bun and Deno call listeners directly, and in no async context. */
function listen(): () => void {
  const listener = (cause: unknown): void =>
    void isHandled({ event: "unhandledRejection", cause, trials: "unknown" });
  process.on("unhandledRejection", listener);
  return () => void process.off("unhandledRejection", listener);
}

function intercept(): () => void {
  // Jest gives its tests a copy of `process`, on which nothing is emitted.
  const real = runInThisContext("process") as { emit: (...args: unknown[]) => unknown };
  const { emit } = real;
  const wasOwn = Object.hasOwn(real, "emit");
  const ours = (real.emit = function (this: unknown, ...args: unknown[]): unknown {
    const [event, cause] = args;
    const isCrash = event === "unhandledRejection" || event === "uncaughtException";
    // Node emits a rejection in the async context of its promise.
    return (isCrash && isHandled({ event, cause, trials: trialsHere() })) || emit.apply(this, args);
  });
  return () => {
    if (real.emit !== ours) return;
    if (wasOwn) real.emit = emit;
    else Reflect.deleteProperty(real, "emit");
  };
}

/** Returns the function that stops it. */
export function handleCrashes(handler: CrashHandler): () => void {
  const stopTracking = trackContexts();
  handlers.add(handler);
  restore ??= isNode ? intercept() : listen();
  return () => {
    stopTracking();
    handlers.delete(handler);
    if (handlers.size) return;
    restore?.();
    restore = undefined;
  };
}
