import type { Scan, Sql } from "./engine.ts";
import { isStray } from "./strays.ts";

/**
 * What a line is. `stray` is an error that is no record, and `other` any other JSON line. `damaged` is not readable
 * as it stands, but may be after a repair. `misplaced` seems to hold a record, though not where it was looked for.
 */
export type Status =
  "error" | "stray" | "other" | "blank" | "unreadable" | "damaged" | "misplaced" | "malformed" | "newer";

/** The key `ops` with a list, however often it was quoted, or as the name of an attribute. */
const opsKey = String.raw`[".]ops\\*"+\s*:\s*[\\"]*\[|"key":\s*"ops"`;

/** Whether the line holds a whole record of version 1. */
export function hasRecord({ record }: Scan): Sql {
  const complete = ["code", "kind", "severity"].map((key) => `${record([key])} IS NOT NULL`);
  return `${record(["v"])} IN ('1', '1.0') AND ${record(["ops"])} LIKE '[%' AND ${complete.join(" AND ")}`;
}

/** The line's `Status`. */
export function status(scan: Scan): Sql {
  const { line, prefixed, record, matches } = scan;
  const v = record(["v"]);
  // A search is quickest when it starts with a rare letter.
  const recordLike = `CASE WHEN ${line} LIKE '%verity%' THEN ${matches(line, opsKey)} ELSE false END`;
  return `CASE
    WHEN ${hasRecord(scan)} THEN 'error'
    WHEN ${v} IS NOT NULL AND coalesce(${record(["code"])}, ${record(["ops"])}) IS NOT NULL
      THEN CASE WHEN ${matches(v, "^([2-9]|[1-9][0-9]+)$")} THEN 'newer' ELSE 'malformed' END
    WHEN ${scan.isObject}
      THEN CASE WHEN ${recordLike} THEN 'misplaced' WHEN ${isStray(scan)} THEN 'stray' ELSE 'other' END
    WHEN ${matches(`coalesce(${prefixed}, '')`, String.raw`^\s*$`)} THEN 'blank'
    WHEN ${matches(prefixed, String.raw`\{\s*\\*".*\}|"ops`)} THEN 'damaged'
    ELSE 'unreadable' END`;
}
