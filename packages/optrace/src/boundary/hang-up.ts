import { Canceled, Unexpected, Upstream } from "../error/built-in.ts";
import { layerOf } from "../error/layer.ts";
import { wholeTree } from "../error/tree.ts";
import type { OpError } from "../error/types.ts";

/**
 * True if the error says no more than its root cause does. One that the user gave a code, or that another failure
 * rides on, is a fault even if a client that left set it off.
 */
export const addsNothing = (error: OpError): boolean =>
  wholeTree(error).every(({ value, role }, index) => {
    const code = layerOf(value)?.origin.spec.code;
    return (
      role !== "secondary" &&
      (!code || code === Unexpected.code || code === Upstream.code || (index > 0 && code === Canceled.code))
    );
  });
