import { hasOp, Unexpected, wrap } from "optrace";
import { Problem } from "../problem.ts";

const longestPattern = 1000;

/** Refuses a pattern for which `hasOp` would quietly match nothing. */
export function checkPattern(pattern: string): string {
  if (pattern.length > longestPattern)
    throw new Problem(`an Op pattern may have at most ${longestPattern} characters`);
  if (pattern.split(/>>?/).every((step) => step.trim())) return pattern;
  throw new Problem(
    `the Op pattern "${pattern}" has an empty step: write an Op on each side of > and >>, as in "http.* >> db.*"`,
  );
}

/** Whether an Op stack matches. The library decides, so that a pattern means in a query what it means in code. */
export function passesThrough(ops: readonly string[], pattern: string): boolean {
  const error = ops.reduceRight((inner, op) => wrap(inner, op.trim() ? op : "?"), Unexpected());
  return hasOp(error, pattern);
}
