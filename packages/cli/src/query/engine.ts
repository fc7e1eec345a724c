import type { Table } from "../output/table.ts";
import type { Path } from "./keys.ts";

/** An SQL expression or statement. */
export type Sql = string;

/** The value at a path: a string as it is, anything else as compact JSON, NULL if it is missing or null. */
export type Reader = (path: Path) => Sql;

/** From `since`, up to but not including `until`, in epoch milliseconds. */
export interface Window {
  since?: number;
  until?: number;
}

/** What the engines spell differently. Every regular expression is RE2's. */
export interface Dialect {
  /** Text from the user. It never enters SQL in any other way. */
  readonly text: (value: string) => Sql;
  readonly matches: (text: Sql, regex: string) => Sql;
  /** The first group of the first match, or NULL. */
  readonly extract: (text: Sql, regex: string) => Sql;
  /** The text with `by` in place of every match. */
  readonly replace: (text: Sql, regex: string, by: string) => Sql;
  /** The first characters of a text. */
  readonly head: (text: Sql, length: number) => Sql;
  /** A hash of texts, any of which may be NULL, that a JavaScript number holds exactly. */
  readonly hash: (texts: readonly Sql[]) => Sql;
  /** A JSON array of texts. */
  readonly json: (texts: readonly Sql[]) => Sql;
  /** Whether `test` holds for an object of a JSON array. */
  readonly any: (array: Sql, test: (item: Reader) => Sql) => Sql;
  /** A JSON array with `value` for each object of one; NULL if that is NULL. */
  readonly each: (array: Sql, value: (item: Reader) => Sql) => Sql;
  /** One row for each distinct text among `text` and the JSON array `more`, or one with NULL if there is none. */
  readonly spread: (text: Sql, more: Sql) => Sql;
  /** The text at an index, from 0, of a JSON array of texts; NULL if there is none. */
  readonly item: (array: Sql, index: Sql) => Sql;
  /** A table of whole numbers, with the columns `shape` and `label`. */
  readonly labels: (rows: readonly (readonly [shape: number, label: number])[]) => Sql;
  /** A subquery, which is planned by itself where the engine needs that. */
  readonly subquery: (select: Sql) => Sql;
  /** The texts of a list, with `separator` between them. */
  readonly joined: (list: Sql, separator: string) => Sql;
  /** The typed columns of the `errors` view. */
  readonly as: Record<"timestamp" | "list" | "json", (value: Sql) => Sql>;
}

/** The values of a log line. */
export interface Values {
  /** The first of `paths` that is set in the line; failing that, the first of `beside` in what wraps the line. */
  readonly entry: (paths: readonly Path[], beside?: readonly Path[]) => Sql;
  /** Reads from the line's record. */
  readonly record: Reader;
  /** Whole epoch milliseconds, or NULL. */
  readonly time: () => Sql;
}

/**
 * One pass over the log lines, in an engine's dialect. This is all that differs between engines:
 * every filter and every question is written once, against it.
 */
export interface Scan extends Dialect, Values {
  /** Where a line may keep its record. */
  readonly recordPaths: readonly Path[];
  /** The entry as it is stored, with all that wraps the line. */
  readonly stored: Sql;
  /** The JSON object that wraps the line, if any. */
  readonly around: Sql;
  /** The line with its prefix, if it has one. */
  readonly prefixed: Sql;
  /** The line, from its first brace on. */
  readonly line: Sql;
  /** The name by which the engine knows the line's source. */
  readonly source: Sql;
  /** Whether the line is a JSON object. */
  readonly isObject: Sql;
  /** Whether this text is anywhere in the entry, as it is stored. */
  readonly holds: (text: string) => Sql;
  /** Whether any of `paths` has this value, in the line or in what wraps it. It costs a parse, as `rare` does. */
  readonly hasValue: (paths: readonly Path[], value: Sql) => Sql;
  /** The same values, for use under a CASE that few lines pass: each costs those a parse, and the rest nothing. */
  readonly rare: Values;
  /** A hash that is the same for a line in every scan. */
  readonly lot: Sql;
  /** What to select from. Call it last. It may leave out lines outside the window, and those whose lot `only` does not select. */
  from(window: Window, only?: Sql): Sql;
}

/** Runs a statement on rows that were kept. */
export type Kept = (statement: (rows: Sql, scan: Scan) => Sql) => Promise<Table>;

/** A source with lines that could not be read, though they seem to hold something. */
export interface Suspect {
  source: string;
  /** Entries that are JSON and seem to hold a record. Without any, the lines are damaged. */
  examples: string[];
}

/** A place that holds logs and runs SQL on them. */
export interface Engine {
  /** What to call the logs in a message. */
  readonly name: string;
  /** Whether a scan never sees the lines outside its window. */
  readonly skipsByTime: boolean;
  /** Whether `keep` stores rows, rather than working them out for each question. */
  readonly storesRows: boolean;
  /** Where a line may keep its record. */
  recordPaths(): readonly Path[];
  /** Runs the statement. `holdsRows` warns that it sorts or stores very many. */
  select(statement: (scan: Scan) => Sql, holdsRows?: boolean): Promise<Table>;
  /** For several questions about the statement's rows. */
  keep(statement: (scan: Scan) => Sql): Promise<Kept>;
  /** Runs the user's own SQL, with `errors` defined as `view`. */
  custom(view: (scan: Scan) => Sql, sql: string): Promise<Table>;
  /** Tries to make more of these sources' lines readable. True if a new scan is worth it. */
  repair(suspects: readonly Suspect[]): Promise<boolean>;
  /**
   * What was found out about the form of the logs. `unfit` says why a source may hold nothing that can be read, and
   * `partial` names one that is unfit or cut off.
   */
  findings(): { notes: string[]; unfit?: string | undefined; partial?: string | undefined };
  /** What the user calls a source. */
  nameOf(source: string): string;
  close(): Promise<void>;
}
