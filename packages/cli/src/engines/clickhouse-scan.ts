import type { Wrapping } from "../logs/wrapping.ts";
import type { Scan, Sql, Values, Window } from "../query/engine.ts";
import { besideEach, type Path } from "../query/keys.ts";
import type { ClickHouse, Places } from "./clickhouse-dialect.ts";
import { isStructured, otelLine, type Columns } from "./clickhouse-otel.ts";
import { inWrappers, unwrap, unwrappedPaths } from "./wrappers.ts";

/** Where the log lines are. */
export interface Layout {
  /** `table` or `database.table`. */
  table: string;
  bodyColumn: string;
  timeColumn: string;
}

/** A table, and what was found out about it. */
export interface Source extends Layout {
  columns: Columns;
  wrapping: Wrapping;
}

export const tableName = ({ identifier }: ClickHouse, table: string): Sql =>
  table.split(".").map(identifier).join(".");

const fromBrace = (text: Sql): Sql => `substring(${text}, greatest(position(${text}, '{'), 1))`;

/** A scan of a table. */
export function clickhouseScan(dialect: ClickHouse, source: Source, keys: readonly Path[]): Scan {
  const { reader, identifier, text } = dialect;
  const { columns, wrapping } = source;
  const recordPaths = unwrappedPaths([wrapping], keys);
  const body = `toValidUTF8(ifNull(toString(${identifier(source.bodyColumn)}), ''))`;
  const [beside, whole] = [otelLine(columns), otelLine(columns, body)];
  const depth = wrapping.levels.length;
  const wrappers = [...wrapping.levels.map((_, i) => `_w${depth - 1 - i}`), ...(beside ? ["_beside"] : [])];

  const places = (paths: readonly Path[], around: readonly Path[]): Places => [
    ...besideEach(recordPaths, paths).map((path) => ["_line", path] as const),
    ...wrappers.flatMap((json) => inWrappers([wrapping], around).map((path) => [json, path] as const)),
  ];
  const values: Values = {
    entry: (paths, around = paths) => dialect.first(places(paths, around)),
    record: reader("_record"),
    time: () => "_time",
  };

  const from = ({ since, until }: Window): Sql => {
    const time = identifier(source.timeColumn);
    // On the bare column, so that ClickHouse can skip partitions.
    const bounds = [
      since === undefined ? "true" : `${time} >= fromUnixTimestamp64Milli(toInt64(${since}))`,
      until === undefined ? "true" : `${time} < fromUnixTimestamp64Milli(toInt64(${until}))`,
    ];
    const stored = whole ? `if(${isStructured(columns, body)}, ${whole}, ${body})` : body;
    let rows = `SELECT ${stored} AS _t0, ${beside ?? "''"} AS _beside, toUnixTimestamp64Milli(toDateTime64(${time}, 3)) AS _time
      FROM ${tableName(dialect, source.table)} WHERE ${bounds.join(" AND ")}`;
    wrapping.levels.forEach((level, i) => {
      const inner = unwrap(dialect, reader(`_j${i}`), level, recordPaths);
      rows = `SELECT *, ifNull(_i${i}, _t${i}) AS _t${i + 1}, if(_i${i} IS NULL, '', _j${i}) AS _w${i}
        FROM (SELECT *, ${inner} AS _i${i} FROM (SELECT *, ${fromBrace(`_t${i}`)} AS _j${i} FROM (${rows})))`;
    });
    const records = recordPaths.map(
      (path) => `${reader("_line")([...path, "v"])} IS NOT NULL, ifNull(${reader("_line")(path)}, '')`,
    );
    const lines = dialect.subquery(`SELECT *, ${fromBrace(`_t${depth}`)} AS _line FROM (${rows})`);
    return dialect.subquery(`SELECT *, multiIf(${records.join(", ")}, '') AS _record FROM ${lines}`);
  };

  return {
    ...dialect,
    ...values,
    rare: values,
    recordPaths,
    stored: "_t0",
    prefixed: `_t${depth}`,
    around: depth > 0 ? "_w0" : "_beside",
    line: "_line",
    source: "''",
    isObject: "JSONType(_line) = 'Object'",
    holds: (part) =>
      part ? `(position(_t0, ${text(part)}) > 0 OR position(_beside, ${text(part)}) > 0)` : "true",
    hasValue: (paths, value) => dialect.some(places(paths, paths), value),
    lot: dialect.hash(["_t0", "_time"]),
    from,
  };
}
