// Work that goes on after its caller has moved on, and what becomes of its failures.
import { type LateListener, tellLate } from "../error/late.ts";
import { isUnsafeToRepeat } from "../error/repeat.ts";
import type { OpError } from "../error/types.ts";
import { shared } from "../settings.ts";
import { logToStderr } from "./log.ts";

const log = (error: OpError): void => logToStderr(error, { late: true });

/** Counts the work as under way until it settles, so that a program can wait for it before it exits. */
export function trackLate(work: Promise<unknown>): void {
  const late = (shared.late ??= { pending: 0 });
  const end = (): void => {
    if (--late.pending === 0) late.onIdle?.();
  };
  late.pending++;
  work.then(end, end);
}

/** Resolves when no late work is under way, in any copy of the package. */
export function lateWorkDone(): Promise<void> {
  return new Promise((resolve) => {
    const { late } = shared;
    if (!late?.pending) return resolve();
    const before = late.onIdle;
    late.onIdle = () => resolve(before?.());
  });
}

/**
 * Gives the failure to the nearest listener, or else to the process's. With neither, it is logged if some of the work
 * may still stand. A listener's own failure is always logged.
 */
export function reportLate(error: OpError, nearest?: LateListener): void {
  if (nearest ?? shared.onLateError) trackLate(tellLate(error, nearest, log));
  else if (isUnsafeToRepeat(error)) log(error);
}
