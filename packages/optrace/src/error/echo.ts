// Telling a real failure from the echo of an abort.
import { classify } from "../foreign/classify.ts";
import { type Children, foreignChildren, walk } from "../foreign/walk.ts";
import { read } from "../safe-read.ts";
import { fromAbort } from "./aborted.ts";
import { Canceled } from "./built-in.ts";
import { layerOf, layersOf } from "./layer.ts";
import { isUnsafeToRepeat } from "./repeat.ts";
import { statusOf } from "./status.ts";
import type { OpError } from "./types.ts";

/** The codes that we give to what we catch. Any other is the user's own verdict. */
const CARRIERS = /^(CANCELED|UNEXPECTED|UPSTREAM|MULTIPLE)$/;

const isCanceled = (value: unknown): boolean => layerOf(value)?.origin.spec.code === Canceled.code;

/**
 * What an error says once work was aborted for this reason. An `echo` says no more than that, and may be dropped.
 * Work that may still stand is never one. A `wordy echo` comes from the abort too, but has a foreign wrapper's words or
 * a secondary error, which must be kept.
 */
export function meaningOf(error: OpError, reason: unknown): "echo" | "wordy echo" | "failure" {
  if (isUnsafeToRepeat(error)) return "failure";
  const isAbort = (value: unknown): boolean =>
    value === reason ||
    layersOf(value).some(({ self }) => self === reason) ||
    read(value, "name") === "AbortError";
  const carried: Children = (value, add) => {
    const origin = layerOf(value)?.origin;
    if (isAbort(value)) return;
    if (!origin) return foreignChildren(value, add);
    if (!CARRIERS.test(origin.spec.code)) return;
    add(origin.cause, "cause");
    origin.members?.().every((member) => add(member, "member"));
  };

  const visits = walk(error, carried, true);
  const inCanceled: boolean[] = [];
  let wordy = false;
  for (const [index, { value, parent }] of visits.entries()) {
    const layers = layersOf(value);
    inCanceled.push(inCanceled[parent] === true || isCanceled(value));
    wordy ||= layers.some(({ notes }) => notes?.secondary !== undefined);
    if (visits[index + 1]?.parent === index) wordy ||= !layers.length;
    else if (!isAbort(value) && !isCanceled(value)) {
      // What lies right under a `CANCELED` is the reason of some other signal.
      if (!layers.length && (isCanceled(visits[parent]?.value) || classify(value) === "canceled")) continue;
      if (!inCanceled[index]) return "failure";
      wordy = true;
    }
  }
  return wordy ? "wordy echo" : "echo";
}

/** An echo as the `CANCELED` of this reason. It stays as the cause, unless it is that already. */
export function asCanceled(echo: OpError, reason: unknown): OpError {
  const error = fromAbort(reason, echo);
  return isCanceled(echo) && statusOf(echo) >= statusOf(error) ? echo : error;
}
