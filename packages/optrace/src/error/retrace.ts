import { layersOf } from "./layer.ts";
import type { OpError } from "./types.ts";
import { addLayer } from "./wrap.ts";

/** The replacement, with every Op and note that the original gained on its way. */
export const retrace = (original: unknown, replacement: OpError): OpError =>
  layersOf(original)
    .slice(0, -1)
    .reduceRight((error, { op, notes }) => addLayer(error, op, notes), replacement);
