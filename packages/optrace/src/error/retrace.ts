import { layersOf } from "./layer.ts";
import type { OpError } from "./types.ts";
import { addLayer, toOpError, withFailedCleanup, withSecondary } from "./wrap.ts";

/**
 * The replacement, with every Op and note that the original gained on its way.
 * With no replacement it is what rode along on the original: its secondary errors, if it has any.
 */
export function retrace(original: unknown, replacement: OpError): OpError;
export function retrace(original: unknown, replacement: OpError | undefined): OpError | undefined;
export function retrace(original: unknown, replacement: OpError | undefined): OpError | undefined {
  return layersOf(original)
    .slice(0, -1)
    .reduceRight((error, { op, notes }) => {
      if (notes?.secondary === undefined) return error && addLayer(error, op, notes);
      if (notes.failedCleanup) return withFailedCleanup(error, notes.secondary);
      return error ? withSecondary(error, notes.secondary) : toOpError(notes.secondary);
    }, replacement);
}
