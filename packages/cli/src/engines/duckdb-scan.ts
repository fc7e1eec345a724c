import type { Reader, Scan, Sql, Values } from "../query/engine.ts";
import { besideEach, usual, type Path } from "../query/keys.ts";
import { duckdb } from "./duckdb-dialect.ts";
import { Extraction, pointer, quote } from "./duckdb-json.ts";
import { fromBrace, linesOf, lot, type Source } from "./duckdb-lines.ts";
import { inWrappers, unwrappedPaths } from "./wrappers.ts";

/** An ISO time in a prefix, or Fluent Bit's seconds. */
const stamp = String.raw`^[^{]*?(\b\d{10}\.\d{3,9}\b|\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{1,9})?(?: ?(?:Z|[+-]\d\d:?\d\d))?)`;

/** Epoch seconds, milliseconds, microseconds and nanoseconds are told apart by size, which works from 1973 on. */
function milliseconds(text: Sql): Sql {
  const n = `try_cast(${text} AS DOUBLE)`;
  const whole = `try_cast(${text} AS BIGINT)`;
  // The usual forms come first: a failed cast is slow, and so is one that minds time zones.
  return `(CASE
    WHEN strlen(${text}) = 13 AND ${text} BETWEEN '1' AND '5' AND ${text} NOT LIKE '%.%' THEN ${whole}
    WHEN ${text} LIKE '20%-%Z' AND ${text} NOT LIKE '% Z' THEN epoch_ms(try_cast(${text} AS TIMESTAMP))
    WHEN ${text} LIKE '____-%' THEN epoch_ms(try_cast(${duckdb.replace(text, " ([Z+-])", String.raw`\1`)} AS TIMESTAMPTZ))
    WHEN ${n} < 0 THEN NULL
    WHEN ${n} < 1e11 THEN (${n} * 1e6)::BIGINT // 1000
    WHEN ${n} < 1e14 THEN floor(${n})::BIGINT
    WHEN ${n} < 1e17 THEN ${whole} // 1000
    ELSE ${whole} // 1000000 END)`;
}

/** The first of `paths` that is set, at the cost of one parse. */
function firstIn(json: Sql, paths: readonly Path[]): Sql {
  const values = `json_extract_string(${json}, [${paths.map(pointer).join(", ")}])`;
  return paths.length > 0 ? `list_filter(${values}, lambda one: one IS NOT NULL)[1]` : "NULL::VARCHAR";
}

function inPrefix(text: Sql): Sql {
  return `CASE WHEN ${text} NOT LIKE '{%' THEN ${duckdb.extract(text, stamp)} END`;
}

/** DuckDB copies a column's expression into each condition on it, and so would parse a line for each, unless it is volatile. */
const once = (value: Sql): Sql => `CASE WHEN random() < 2 THEN ${value} END`;

/** A scan of files. It parses each line once, for just the values that the statement asks for. */
export function duckdbScan(files: readonly Source[], keys: readonly Path[]): Scan {
  const wrappings = files.map(({ wrapping }) => wrapping);
  const recordPaths = unwrappedPaths(wrappings, keys);
  const depth = Math.max(0, ...files.map(({ wrapping, csv }) => wrapping.levels.length || Number(!!csv)));
  const wrappers = Array.from({ length: depth }, (_, i) => `_w${depth - 1 - i}`);
  const times = [...wrappings.flatMap((each) => each.times), ...inWrappers(wrappings, usual.time)];
  const values = new Extraction("_values", "_line");
  for (const at of recordPaths) values.read([...at, "v"]);
  const columns: Sql[] = [];
  const column = (value: Sql): Sql => `_${columns.indexOf(value) + 1 || columns.push(value)}`;

  /** A wrapper is parsed again for each value that the line lacks. */
  const reading = (
    own: (paths: readonly Path[]) => Sql,
    read: Reader,
    keep: (value: Sql) => Sql,
  ): Values => ({
    entry(paths, beside = paths) {
      const around = wrappers.map((json) => firstIn(json, inWrappers(wrappings, beside)));
      return `coalesce(${[own(besideEach(recordPaths, paths)), ...around].join(", ")})`;
    },
    record(path) {
      const cases = recordPaths.map(
        (at) => `WHEN ${values.read([...at, "v"])} IS NOT NULL THEN ${read([...at, ...path])}`,
      );
      return keep(`CASE ${cases.join(" ")} END`);
    },
    time() {
      const around = wrappers.map((json) => firstIn(json, times));
      const texts = [
        own(besideEach(recordPaths, usual.time)),
        inPrefix("_text"),
        ...around,
        inPrefix("_stored"),
      ];
      return milliseconds(keep(`coalesce(${texts.join(", ")})`));
    },
  });
  const first = (paths: readonly Path[]): Sql => {
    // The struct holds `service` whole before it is asked for `service.name`.
    for (const path of paths.toSorted((a, b) => a.length - b.length)) values.read(path);
    return column(`coalesce(${paths.map(values.read).join(", ") || "NULL::VARCHAR"})`);
  };
  const json = "CASE WHEN _values IS NOT NULL THEN _line END";

  return {
    ...duckdb,
    ...reading(first, values.read, column),
    rare: reading(
      (paths) => firstIn(json, paths),
      (path) => `json_extract_string(_line, ${pointer(path)})`,
      (value) => value,
    ),
    recordPaths,
    stored: "_stored",
    around: depth > 0 ? "_w0" : "NULL::VARCHAR",
    prefixed: "_text",
    line: "_line",
    source: "filename",
    isObject: "_values IS NOT NULL",
    hasValue(paths, value) {
      const has = (text: Sql, all: Path[]): Sql =>
        `list_contains(json_extract_string(${text}, [${all.map(pointer).join(", ")}]), ${value})`;
      const around = wrappers.map((wrapper) => has(wrapper, inWrappers(wrappings, paths)));
      return `(${[has(json, besideEach(recordPaths, paths)), ...around].join(" OR ")})`;
    },
    holds(text) {
      const places = ["_stored", ...(files.some(({ csv }) => csv) ? ["_w0"] : [])];
      return `(${places.map((place) => `contains(${place}, ${quote(text)})`).join(" OR ")})`;
    },
    lot,
    from: (
      _,
      only,
    ) => `(SELECT ${["*", ...columns.map((value, i) => `${value} AS _${i + 1}`)].join(", ")} FROM (
      SELECT *, ${once(values.parse())} AS _values FROM (
        SELECT *, ${fromBrace("_text")} AS _line FROM (${linesOf(files, recordPaths, only)}))))`,
  };
}
