// What a failure comes to, whatever the host.
import { isOpError } from "../error/layer.ts";
import type { OpError } from "../error/types.ts";
import { toOpError, withSecondary } from "../error/wrap.ts";
import { quietly } from "../safe-read.ts";
import type { CoreOptions } from "./options.ts";

/** What only the host knows. */
export interface Host {
  /** Our error for one with which the host turns a request away. */
  readonly refusalOf?: (thrown: unknown) => OpError | undefined;
}

/** The error for an Err's content or a thrown value. Never throws. */
export function judge(failure: unknown, { translate }: CoreOptions, host: Host): OpError {
  if (isOpError(failure)) return failure;
  let own: unknown;
  try {
    own = translate?.(failure);
  } catch (later) {
    return withSecondary(toOpError(failure), later);
  }
  return isOpError(own) ? own : (quietly(() => host.refusalOf?.(failure)) ?? toOpError(failure));
}
