import { layerOf } from "../error/layer.ts";
import { findWhere } from "../error/search.ts";
import type { OpError } from "../error/types.ts";
import { MAX_TIMER } from "./options.ts";

/** The wait after this attempt; undefined if the error asks for more than we may wait. */
export function waitAfter(
  error: OpError,
  attempt: number,
  { delay = 100, maxDelay = 30_000 }: { delay?: number | undefined; maxDelay?: number | undefined },
): number | undefined {
  const longest = Math.min(maxDelay, MAX_TIMER);
  const asked = layerOf(findWhere(error, (each) => layerOf(each)?.origin.retryAfter !== undefined))?.origin
    .retryAfter;
  if (asked !== undefined) return asked <= longest ? Math.ceil(asked) : undefined;
  const backoff = delay && Math.min(longest, delay * 2 ** (attempt - 1));
  return Math.round(backoff * (1 - Math.random() / 2));
}
