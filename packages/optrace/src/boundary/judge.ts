// What a failure comes to, whatever the host: the host's own throw, an error, or both.
import { isOpError } from "../error/layer.ts";
import { wholeTree } from "../error/tree.ts";
import type { OpError } from "../error/types.ts";
import { toOpError, unexpected, withSecondary } from "../error/wrap.ts";
import { quietly } from "../safe-read.ts";
import type { CoreOptions } from "./options.ts";
import { REMOVED, rewrite } from "./rewrite.ts";

/** What only the host knows. */
export interface Host {
  /** The host's own throw, such as a redirect, if a value is or holds one. It is asked about OpErrors too. */
  readonly ownThrowIn?: (value: unknown) => unknown;
  /** Our error for one with which the host turns a request away. */
  readonly refusalOf?: (thrown: unknown) => OpError | undefined;
}

/** Either the host gets its own throw back, and `error` is whatever failed beside it, or `error` is the answer. */
export type Verdict =
  | { readonly passes: true; readonly thrown: unknown; readonly error: OpError | undefined }
  | { readonly passes: false; readonly error: OpError };

const isChain = (error: unknown): boolean => wholeTree(error).every(({ role }) => role === "cause");

/** The verdict on an Err's content or a thrown value. Never throws. */
export function judge(failure: unknown, { passThrough, translate }: CoreOptions, host: Host): Verdict {
  const passed: unknown[] = [];

  function replace(leaf: unknown, wasThrown: boolean): unknown {
    try {
      const own = host.ownThrowIn?.(leaf);
      if (own !== undefined || (wasThrown && passThrough?.(leaf))) {
        passed.push(own ?? leaf);
        // An error that only wraps the throw goes with it. One that holds other failures too is still to be logged.
        return own === undefined || own === leaf || isChain(leaf) ? REMOVED : leaf;
      }
      if (!wasThrown) return leaf;
      const translated = translate?.(leaf);
      return isOpError(translated) ? translated : (quietly(() => host.refusalOf?.(leaf)) ?? leaf);
    } catch (later) {
      // An OpError that was thrown into an op must not gain its code back this way.
      return withSecondary(isOpError(leaf) && wasThrown ? unexpected(leaf) : toOpError(leaf), later);
    }
  }

  let rest: unknown;
  try {
    rest = rewrite(failure, replace);
  } catch (later) {
    // An array's items can be getters that throw.
    rest = withSecondary(toOpError(failure), later);
  }
  return passed.length
    ? { passes: true, thrown: passed[0], error: rest === REMOVED ? undefined : toOpError(rest) }
    : { passes: false, error: toOpError(rest) };
}
