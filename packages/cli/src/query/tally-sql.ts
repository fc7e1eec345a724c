import { inWindow, linePasses, recordPasses, strayPasses } from "./conditions.ts";
import type { Dialect, Scan, Sql } from "./engine.ts";
import type { Filter } from "./filter.ts";
import { outlineKeyCount, outlineKeys, type Detail } from "./outline.ts";
import { status } from "./status.ts";
import { crashKey, strayKey } from "./strays.ts";

/** How to group the matching errors, and which aggregates to take of each group. */
export interface Grouping {
  /** Groups by outline, in this detail. */
  outline?: Detail | undefined;
  keys?: (scan: Scan) => Sql[];
  extremes?: (scan: Scan) => (readonly ["min" | "max", Sql])[];
  /** Takes the keys and extremes of the lines without an error as well. */
  traffic?: boolean;
}

/**
 * How far a line came: out of the window or the line's filters, through those, or through all that an engine decides.
 * `undated` is plain text without the time that the window needs.
 */
export const [outside, inScope, passed, undated] = [0, 1, 2, 3];

/** Names with a number: `k0`, `k1`. */
export const numbered = (letter: string, count: number): Sql[] =>
  Array.from({ length: count }, (_, i) => `${letter}${i}`);

const verdicts = ["verdict", "place", "reach", "near", "about"];

/** The columns by which a tally accounts for every line, before its keys. */
export const accounts = [...verdicts, ...numbered("o", outlineKeyCount)];

/** All that a tally's statement is made from. */
export interface Plan {
  filter: Filter;
  grouping: Grouping;
  alternatives: readonly Filter[];
  /** Leaves `about` empty, where the lines have been accounted for. It is much of a statement, and slow to plan. */
  isAccounted?: boolean;
}

/** The lines with the columns `_status`, `_timely` and `_reach`. Call it last, as `Scan.from`. */
function judged(scan: Scan, filter: Filter, only: Sql | undefined): Sql {
  const reach = `CASE WHEN _timely AND ${linePasses(scan, filter)} THEN CASE
      WHEN _status = 'error' THEN CASE WHEN ${recordPasses(scan, filter)} THEN ${passed} ELSE ${inScope} END
      WHEN _status = 'stray' THEN CASE WHEN ${strayPasses(scan, filter)} THEN ${passed} ELSE ${inScope} END
      ELSE ${passed} END
    WHEN _timely IS NULL AND _status = 'unreadable' THEN ${undated} ELSE ${outside} END`;
  const first = `${status(scan)} AS _status, ${inWindow(scan, filter)} AS _timely`;
  const lines = scan.subquery(`SELECT *, ${first} FROM ${scan.from(filter, only)}`);
  return scan.subquery(`SELECT *, ${reach} AS _reach FROM ${lines}`);
}

/**
 * One row for each line: `accounts`, `example` (a misplaced record), the keys `k0…`,
 * the extremes' values `v0…`, and `more`. `near` is the number of the first alternative, from 1, that an error
 * would pass in place of the filter. For `only`, see `Scan.from`.
 */
export function linesSql(
  scan: Scan,
  { filter, grouping, alternatives, isAccounted }: Plan,
  more: readonly Sql[] = [],
  only?: Sql,
): Sql {
  const near = alternatives.map(
    (other, i) => `WHEN ${linePasses(scan, other)} AND ${recordPasses(scan, other)} THEN ${i + 1}`,
  );
  const isError = "_status = 'error'";
  const wanted = `_reach = ${passed} AND ${grouping.traffic ? "_status IN ('error', 'other')" : isError}`;
  const outline = grouping.outline ? outlineKeys(scan, grouping.outline) : [];
  const keys = grouping.keys?.(scan) ?? [];
  const extremes = grouping.extremes?.(scan) ?? [];
  const columns = [
    "CASE WHEN _timely IS NULL AND _status IN ('error', 'stray') THEN 'untimed' ELSE _status END AS verdict",
    `CASE WHEN _status = 'other' OR (${isError} AND _timely IS NOT NULL) THEN '' ELSE ${scan.source} END AS place`,
    "_reach AS reach",
    `CASE WHEN NOT (${isError} AND _timely) OR _reach = ${passed} THEN 0 ${near.join(" ")} ELSE 0 END AS near`,
    isAccounted
      ? "'' AS about"
      : `CASE WHEN _status = 'stray' THEN ${strayKey(scan)} WHEN _status = 'unreadable' THEN ${crashKey(scan)} END AS about`,
    ...outline.map(
      (key, i) =>
        `CASE WHEN ${isError} AND ${near.length > 0 ? "_timely" : `_reach = ${passed}`} THEN ${key} END AS o${i}`,
    ),
    `CASE WHEN _status = 'misplaced' THEN ${scan.stored} END AS example`,
    ...keys.map((key, i) => `CASE WHEN ${wanted} THEN ${key} END AS k${i}`),
    ...extremes.map(([, value], i) => `CASE WHEN ${wanted} THEN ${value} END AS v${i}`),
  ];
  return scan.subquery(`SELECT ${[...columns, ...more].join(", ")} FROM ${judged(scan, filter, only)}`);
}

/** One row for each group of lines: `accounts`, `shape`, `lines`, two examples, the keys `k0…` and the extremes. */
export function tallySql(scan: Scan, plan: Plan): Sql {
  const { outline, keys, extremes } = plan.grouping;
  const named = numbered("k", keys?.(scan).length ?? 0);
  const outlines = numbered("o", outlineKeyCount);
  const results = [
    ...verdicts,
    ...outlines.map((name) => (outline ? name : `'' AS ${name}`)),
    `${shapeOf(scan, plan.grouping)} AS shape`,
    "count(*) AS lines, min(example) AS example0, max(example) AS example1",
    ...named,
    ...(extremes?.(scan) ?? []).map(([aggregate], i) => `${aggregate}(v${i}) AS x${i}`),
  ];
  const groups = [...verdicts, ...(outline ? outlines : []), ...named];
  return `SELECT ${results.join(", ")} FROM ${linesSql(scan, plan)} GROUP BY ${groups.join(", ")}`;
}

/** The hash of the outline in a row of `linesSql`. */
export function shapeOf({ hash }: Dialect, { outline }: Grouping): Sql {
  return outline ? hash(numbered("o", outlineKeyCount)) : "0";
}
