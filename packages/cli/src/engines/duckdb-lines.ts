// The lines of files, with their wrappers off.
import type { LogFile } from "../logs/log-file.ts";
import { longestLine } from "../logs/split.ts";
import type { Sql } from "../query/engine.ts";
import type { Path } from "../query/keys.ts";
import { duckdb } from "./duckdb-dialect.ts";
import { Extraction, quote } from "./duckdb-json.ts";
import { unwrap } from "./wrappers.ts";

export type Source = Pick<LogFile, "path" | "wrapping" | "csv">;

/** A UTF-16 unit is at most three bytes in UTF-8. */
const longestLineBytes = 3 * longestLine + 1024;

/** A text from its first brace on. */
export const fromBrace = (text: Sql): Sql =>
  `CASE WHEN ${text} LIKE '{%' THEN ${text} ELSE substr(${text}, strpos(${text}, '{')) END`;

export const lot = "_lot";

/** Selects `filename`, `_lot`, `_stored`, `_text` (the line with any prefix) and its wrappers `_w0…`, outermost first. */
export function linesOf(files: readonly Source[], recordPaths: readonly Path[], only?: Sql): Sql {
  const alike = new Map<string, Source[]>();
  for (const file of files) {
    const form = JSON.stringify([file.csv, file.wrapping.levels]);
    alike.set(form, [...(alike.get(form) ?? []), file]);
  }
  return [...alike.values()]
    .map((some) => `(${unwrapped(some, recordPaths, only)})`)
    .join(" UNION ALL BY NAME ");
}

function unwrapped(files: readonly Source[], recordPaths: readonly Path[], only: Sql | undefined): Sql {
  const { csv, wrapping } = files[0]!; // A form has a file.
  // Lines are left out before any is parsed.
  const read = (
    columns: Sql[],
    options: string,
  ): Sql => `(SELECT *, ${duckdb.hash(["filename", ...columns])} AS _lot
    FROM read_csv([${files.map(({ path }) => quote(path)).join(", ")}], ${options},
      columns = {${columns.map((name) => `${name}: 'VARCHAR'`).join(", ")}}, auto_detect = false, compression = 'none',
      hive_partitioning = false, filename = true, max_line_size = ${longestLineBytes}, buffer_size = ${2 * longestLineBytes})
    ${only ? `WHERE _lot IN (${only})` : ""})`;
  // The CSV reader with no delimiter gives raw lines. The JSON reader would hide the ones that it cannot parse.
  let rows = `SELECT filename, _lot, _text AS _stored, _text
    FROM ${read(["_text"], "header = false, delim = '', quote = '', escape = ''")}`;
  let done = 0;
  if (csv) {
    const [level = []] = wrapping.levels;
    const cell = ([name = ""]: Path): Sql =>
      csv.names.includes(name) ? `c${csv.names.indexOf(name)}` : "NULL";
    const object = (names: string[]): Sql =>
      `json_object(${names.map((name) => `${quote(name)}, ${cell([name])}`).join(", ")})::VARCHAR`;
    const columns = csv.names.map((_, i) => `c${i}`);
    const options = `header = true, delim = ${quote(csv.delimiter)}, quote = '"', escape = '"'`;
    const inner =
      level.length > 0
        ? unwrap(duckdb, (path) => (path.length === 1 ? cell(path) : "NULL"), level, recordPaths)
        : "NULL";
    const beside = object(csv.names.filter((name) => !level.some(({ path }) => path[0] === name)));
    rows = `SELECT filename, _lot, coalesce(_inner, ${object(csv.names)}) AS _text, ${beside} AS _w0, _text AS _stored
      FROM (SELECT *, ${inner} AS _inner FROM ${read(columns, options)} WHERE coalesce(${columns.join(", ")}) IS NOT NULL)`;
    done = 1;
  }
  for (const [depth, level] of [...wrapping.levels.entries()].slice(done)) {
    const values = new Extraction("_parts", "_json");
    const inner = unwrap(duckdb, values.read, level, recordPaths);
    rows = `SELECT * EXCLUDE (_text, _json, _parts, _inner), coalesce(_inner, _text) AS _text,
        CASE WHEN _inner IS NOT NULL THEN _json END AS _w${depth}
      FROM (SELECT *, ${inner} AS _inner FROM (SELECT *, ${values.parse()} AS _parts
        FROM (SELECT *, ${fromBrace("_text")} AS _json FROM (${rows}))))`;
  }
  return rows;
}
