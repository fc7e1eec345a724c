// The columns of the OpenTelemetry collector's ClickHouse exporter.
import type { Sql } from "../query/engine.ts";

/** The type of each column of a table, by name. */
export type Columns = ReadonlyMap<string, string>;

/** The members of a JSON object for a column of attributes. The exporter writes an object or a list in a map as JSON text. */
function members(column: string, type: string | undefined): Sql[] {
  if (type?.startsWith("JSON")) {
    const pairs = `JSONExtractKeysAndValuesRaw(toString(${column}))`;
    return [`arrayMap(pair -> concat(toJSONString(pair.1), ':', pair.2), ${pairs})`];
  }
  if (!type?.startsWith("Map")) return [];
  const value = "if(substring(value, 1, 1) IN ('{', '[') AND isValidJSON(value), value, toJSONString(value))";
  return [
    `arrayMap((name, value) -> concat(toJSONString(name), ':', ${value}), mapKeys(${column}), mapValues(${column}))`,
  ];
}

/**
 * A row as a JSON log line: its attributes, its service, trace ID and level, its resource's attributes, and then
 * `message`. Undefined for a table that has none of the exporter's columns.
 */
export function otelLine(columns: Columns, message?: Sql): Sql | undefined {
  const member = (name: string, value: Sql): Sql =>
    `if(ifNull(toString(${value}), '') = '', [], [concat('"${name}":', toJSONString(ifNull(toString(${value}), '')))])`;
  const named = Object.entries({ service: "ServiceName", trace_id: "TraceId", level: "SeverityText" })
    .filter(([, column]) => columns.has(column))
    .map(([name, column]) => member(name, column));
  const [own = [], resource = []] = ["LogAttributes", "ResourceAttributes"].map((name) =>
    members(name, columns.get(name)),
  );
  const lists = [...own, ...named, ...resource];
  if (lists.length === 0) return undefined;
  if (message) lists.push(member("msg", message));
  return `toValidUTF8(concat('{', arrayStringConcat(arrayConcat(${lists.join(", ")}), ','), '}'))`;
}

/**
 * Whether a row came from a logger's own instrumentation, with the line's keys as attributes and only its message in
 * `body`. One from a file or a container has the whole line there, and a text in it is not a log line.
 */
export function isStructured(columns: Columns, body: Sql): Sql {
  const isSet = (column: string): Sql =>
    columns.has(column) ? `toString(${column}) NOT IN ('', '{}')` : "false";
  const isLogged = `${isSet("SeverityText")} AND (${isSet("ScopeName")} OR ${isSet("LogAttributes")})`;
  const hasRecord = columns.has("LogAttributes")
    ? "position(toString(LogAttributes), 'severity') > 0 AND position(toString(LogAttributes), 'ops') > 0"
    : "false";
  return `ifNull((${hasRecord}) OR (${isLogged} AND position(${body}, '{"') = 0 AND NOT startsWith(${body}, '{')), false)`;
}
