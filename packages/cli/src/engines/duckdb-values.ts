import * as duckdb from "@duckdb/node-api";
import { mapRows, type Table } from "../output/table.ts";
import { parseJson } from "../json.ts";

/** A result as plain values. A number that a JavaScript number would round stays text. */
export function tableOf(result: duckdb.DuckDBResult): Table {
  const convert: duckdb.DuckDBValueConverter<unknown> = (value, type) => {
    if (typeof value === "string") return value;
    if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    if (value instanceof duckdb.DuckDBDecimalValue)
      return Math.abs(Number(value.value)) < 1e15 ? value.toDouble() : value.toString();
    const isTime =
      value instanceof duckdb.DuckDBTimestampValue || value instanceof duckdb.DuckDBTimestampTZValue;
    if (isTime) return new Date(Number(value.micros / 1000n)).toJSON();
    if (value instanceof duckdb.DuckDBIntervalValue) return value.toString();
    // `convert` gives JSON as well, for the items of lists and structs.
    return duckdb.JsonDuckDBValueConverter(value, type, convert as typeof duckdb.JsonDuckDBValueConverter);
  };
  const columns = result.deduplicatedColumnNames();
  // Only the result knows which texts are JSON; the types of its chunks do not.
  const isJson = result.columnTypes().map(({ alias }) => alias === "JSON");
  return mapRows({ columns, batches: result.yieldConvertedRows(convert) }, columns, (row) =>
    row.map((value, i) => (isJson[i] ? parseJson(value) : value)),
  );
}
