// How an abort becomes an error, and how to tell a real failure from an error that only reports the abort.
import { classify } from "../../foreign/classify.ts";
import { type Children, foreignChildren, walk } from "../../foreign/walk.ts";
import { read } from "../../safe-read.ts";
import { Canceled, TimedOut } from "../define/built-in.ts";
import { layerOf, layersOf, specOf, statusOf } from "../layer.ts";
import { OpError as OpErrorClass } from "../op-error.ts";
import type { OpError } from "../types.ts";
import { isUnsafeToRepeat } from "./retryable.ts";

/** Node's own APIs wrap a signal's reason in an AbortError, and a caller may abort with an OpError. */
const isTimeout = (reason: unknown): boolean =>
  walk(reason).some(
    ({ value }) =>
      read(value, "name") === "TimeoutError" || layerOf(value)?.origin.spec.status === TimedOut.status,
  );

/**
 * `CANCELED`, for work that a signal with this reason stopped. If the reason is a timeout, nobody hung up and the work
 * was too slow: the code and Kind stay, as the types promise, but the status and severity are a timeout's.
 * It is never retryable, since the signal stays aborted.
 */
export function fromAbort(reason: unknown, cause: unknown = reason): Canceled {
  if (!isTimeout(reason)) return Canceled(undefined, { cause });
  const { status, severity } = TimedOut;
  // The spec has Canceled's code and Kind.
  return new OpErrorClass({
    spec: { ...specOf(Canceled.code, Canceled), status, severity },
    cause,
  }) as Canceled;
}

/** The codes that optrace gives to what it catches. Any other code was chosen by the user, so it is a real failure. */
const WRAPPER_CODES = /^(CANCELED|UNEXPECTED|UPSTREAM|MULTIPLE)$/;

const isCanceled = (value: unknown): boolean => layerOf(value)?.origin.spec.code === Canceled.code;

/**
 * What an error means after work was aborted for this reason.
 * - `abort-only` says nothing but that, and may be dropped.
 * - `abort-with-details` comes from the abort too, but has a foreign wrapper or a secondary error that must be kept.
 * - `failure` is anything else, and always work that is unsafe to repeat.
 */
export function relationToAbort(
  error: OpError,
  reason: unknown,
): "abort-only" | "abort-with-details" | "failure" {
  if (isUnsafeToRepeat(error)) return "failure";
  const isAbort = (value: unknown): boolean =>
    value === reason ||
    layersOf(value).some(({ self }) => self === reason) ||
    read(value, "name") === "AbortError";
  const wrapped: Children = (value, add) => {
    const origin = layerOf(value)?.origin;
    if (isAbort(value)) return;
    if (!origin) return foreignChildren(value, add);
    if (!WRAPPER_CODES.test(origin.spec.code)) return;
    add("cause", [origin.cause]);
    add("member", origin.members?.() ?? []);
  };

  const visits = walk(error, wrapped, true);
  const inCanceled: boolean[] = [];
  let hasDetails = false;
  for (const [index, { value, parent }] of visits.entries()) {
    const layers = layersOf(value);
    inCanceled.push(inCanceled[parent] === true || isCanceled(value));
    hasDetails ||= layers.some(({ notes }) => notes?.secondary !== undefined);
    const hasChild = visits[index + 1]?.parent === index;
    if (hasChild) hasDetails ||= !layers.length;
    else if (!isAbort(value) && !isCanceled(value)) {
      // A foreign cause of a `CANCELED` is the reason of some other signal.
      if (!layers.length && (isCanceled(visits[parent]?.value) || classify(value) === "canceled")) continue;
      if (!inCanceled[index]) return "failure";
      hasDetails = true;
    }
  }
  return hasDetails ? "abort-with-details" : "abort-only";
}

/** The `CANCELED` of this reason, caused by an error that came from the abort. If that error is one already, it is returned. */
export function asCanceled(reported: OpError, reason: unknown): OpError {
  const error = fromAbort(reason, reported);
  return isCanceled(reported) && statusOf(reported) >= statusOf(error) ? reported : error;
}
