// The filters that are decided on outlines.
import { failuresOf, secondariesOf } from "./failures.ts";
import type { Filter } from "./filter.ts";
import type { Detail, Outline } from "./outline.ts";
import { passesThrough } from "./patterns.ts";

/** The flags that pick outlines, and the values of each. */
export type Picks = Pick<Filter, "op" | "code" | "secondary" | "cause">;

/** Whether an outline has one value of a flag. A join has it if the join itself or any branch does. */
export const has: Record<keyof Picks, (outline: Outline, value: string) => boolean> = {
  op: (outline, pattern) => [outline, ...outline.branches].some(({ ops }) => passesThrough(ops, pattern)),
  code: (outline, code) => [outline, ...outline.branches].some((stack) => stack.code === code),
  secondary: (outline, pattern) =>
    secondariesOf(outline).some(({ ops }) => pattern === "*" || passesThrough(ops, pattern)),
  cause: (outline, name) =>
    failuresOf(outline).some(({ cause }) => cause.name === name || cause.className === name),
};

/** Whether an outline has every pattern, and one of the names in each list. */
export function isPicked(outline: Outline, { op, code, secondary, cause }: Picks): boolean {
  return (
    (code.length === 0 || code.some((name) => has.code(outline, name))) &&
    (cause.length === 0 || cause.some((name) => has.cause(outline, name))) &&
    op.every((pattern) => has.op(outline, pattern)) &&
    secondary.every((pattern) => has.secondary(outline, pattern))
  );
}

/** What the picks need of an outline, if there are any. `--op` looks at secondary errors for the sake of a hint. */
export function detailFor({ op, code, secondary, cause }: Picks): Detail | undefined {
  if (cause.length > 0) return "names";
  if (op.length + secondary.length > 0) return "secondary";
  return code.length > 0 ? "stacks" : undefined;
}
