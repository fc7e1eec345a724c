// A few numbers for every line. Files are parsed once for them; all else is asked of these, or of a few lines.
import type { Scan, Sql } from "../query/engine.ts";
import { requestId, traceId } from "../query/line.ts";
import { accounts, linesSql, passed, shapeOf, type Plan } from "../query/tally-sql.ts";

/** The `shape` of a line without an error. */
export const healthy = 0;

/** In a row of `linesSql`: the hash of a matching error's outline, `healthy`, or NULL for any other line. */
export function eventShape(scan: Scan, { grouping }: Plan): Sql {
  return `CASE WHEN reach <> ${passed} THEN NULL WHEN verdict = 'other' THEN ${healthy}
    WHEN verdict = 'error' THEN ${shapeOf(scan, grouping)} END`;
}

/**
 * Selects `shape`, `service`, `time`, the hashes `request` and `trace`, and the line's `lot`. A line without a shape
 * has as `odd` a hash of how a tally accounts for it.
 */
export function eventsSql(scan: Scan, plan: Plan): Sql {
  const ids = [`nullif(${requestId(scan)}, '')`, traceId(scan)];
  const more = [
    ...ids.map((id, i) => `CASE WHEN _status = 'error' THEN ${id} END AS id${i}`),
    `${scan.lot} AS lot`,
  ];
  const hashed = (id: Sql): Sql => `CASE WHEN ${id} IS NOT NULL THEN ${scan.hash([id])} END`;
  return `SELECT shape, CASE WHEN shape IS NULL THEN ${scan.hash(accounts)} END AS odd, k0 AS service, v0 AS time,
      ${hashed("id0")} AS request, ${hashed("id1")} AS trace, lot
    FROM (SELECT *, ${eventShape(scan, plan)} AS shape FROM ${linesSql(scan, plan, more)})`;
}

/**
 * The rows of `tallySql`, from stored events and one line of each sort. If that line is gone, as the half-written
 * last line of a live log is, the lines count as unreadable.
 */
export function replaySql(events: Sql, scan: Scan, plan: Plan): Sql {
  const sorts = `(SELECT min(lot) AS lot, count(*) AS lines, service, min(time) AS earliest, max(time) AS latest
    FROM ${events} GROUP BY shape, odd, service)`;
  const lines = linesSql(scan, plan, [`${scan.lot} AS lot`], `SELECT lot FROM ${sorts}`);
  return `SELECT coalesce(verdict, 'unreadable'), ${accounts.slice(1).join(", ")}, ${shapeOf(scan, plan.grouping)},
      lines, example, example, service, earliest, latest
    FROM ${sorts} LEFT JOIN (SELECT DISTINCT lot, ${accounts.join(", ")}, example FROM ${lines}) USING (lot)`;
}
