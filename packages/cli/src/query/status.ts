import { lost, partOfRecord } from "../logs/split.ts";
import type { Scan, Sql } from "./engine.ts";
import { usual } from "./keys.ts";
import { isHigh, isStray } from "./strays.ts";

/**
 * What a line is. `stray` is an error that is no record, and `other` any other JSON line. `damaged` is not readable
 * as it stands, but may be after a repair; so is `cut`, which has part of a record. `misplaced` seems to hold a
 * record, though not where it was looked for. `withheld` is an entry from which the export left the line out.
 */
export type Status =
  | "error"
  | "stray"
  | "other"
  | "blank"
  | "unreadable"
  | "damaged"
  | "cut"
  | "withheld"
  | "misplaced"
  | "malformed"
  | "newer";

/** The key `ops` with a list, however often it was quoted, or as the name of an attribute. */
const opsKey = String.raw`[".]ops\\*"+\s*:\s*[\\"]*\[|"key":\s*"ops"`;

/** What journalctl writes for a long line, and what a platform answers when its search found nothing. */
const noMessage = String.raw`"MESSAGE"\s*:\s*null`;
const noEntries = String.raw`"(events|results?|hits|data|entries|resourceLogs)"\s*:\s*\[\s*\]`;

/** Whether the line holds a whole record of version 1. */
export function hasRecord({ record }: Scan): Sql {
  const complete = ["code", "kind", "severity"].map((key) => `${record([key])} IS NOT NULL`);
  return `${record(["v"])} IN ('1', '1.0') AND ${record(["ops"])} LIKE '[%' AND ${complete.join(" AND ")}`;
}

/** The line's `Status`. */
export function status(scan: Scan): Sql {
  const { line, prefixed, stored, record, matches, text } = scan;
  const v = record(["v"]);
  // A search is quickest when it starts with a rare letter.
  const finds = (where: Sql, part: string, regex: string): Sql =>
    `CASE WHEN ${where} LIKE '%${part}%' THEN ${matches(where, regex)} ELSE false END`;
  return `CASE
    WHEN ${hasRecord(scan)} THEN 'error'
    WHEN ${v} IS NOT NULL AND coalesce(${record(["code"])}, ${record(["ops"])}) IS NOT NULL
      THEN CASE WHEN ${matches(v, "^([2-9]|[1-9][0-9]+)$")} THEN 'newer' ELSE 'malformed' END
    WHEN ${scan.isObject} THEN CASE
      WHEN ${finds(line, "verity", opsKey)} THEN 'misplaced'
      WHEN ${isStray(scan)} THEN 'stray'
      WHEN ${scan.entry(usual.level, [])} IS NOT NULL THEN 'other'
      WHEN ${finds(line, "MESSAGE", noMessage)} THEN 'withheld'
      WHEN ${finds(line, "]", noEntries)} AND ${scan.rare.entry([...usual.message, ...usual.time])} IS NULL THEN 'blank'
      ELSE 'other' END
    WHEN ${prefixed} = ${text(lost)} OR ${matches(prefixed, partOfRecord.source)} THEN 'cut'
    WHEN ${finds(stored, "verity", opsKey)} THEN 'misplaced'
    WHEN ${matches(`coalesce(${prefixed}, '')`, String.raw`^\s*$`)} THEN 'blank'
    WHEN ${matches(prefixed, String.raw`\{\s*\\*".*\}|"ops`)} THEN 'damaged'
    WHEN ${isHigh(scan)} THEN 'stray'
    ELSE 'unreadable' END`;
}
