import type { Scan, Sql } from "./engine.ts";
import type { Group } from "./tally.ts";

/** The extremes of a tally whose groups `spanOf` is to read. */
export function firstAndLast(scan: Scan): ["min" | "max", Sql][] {
  return [
    ["min", scan.time()],
    ["max", scan.time()],
  ];
}

/** The times of the first and last line of these groups, if any has one. */
export function spanOf(groups: readonly Group[]): [number, number] | null {
  const times = groups.flatMap(({ values }) =>
    values.slice(-2).flatMap((time) => (time === null ? [] : Number(time))),
  );
  return times.length > 0
    ? [times.reduce((a, b) => Math.min(a, b)), times.reduce((a, b) => Math.max(a, b))]
    : null;
}
