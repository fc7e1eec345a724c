import type { Dialect, Reader, Sql } from "../query/engine.ts";
import { Extraction, quote } from "./duckdb-json.ts";

function over(array: Sql, value: (item: Reader) => Sql, result: (list: Sql) => Sql): Sql {
  const values = new Extraction("item", "NULL::VARCHAR");
  const each = value(values.read);
  const items = `json_transform(${array}, ${quote(`[${values.toString()}]`)})`;
  return `CASE WHEN ${array} LIKE '[%' THEN try(${result(`list_transform(${items}, lambda item: ${each})`)}) END`;
}

export const duckdb: Dialect = {
  text: quote,
  matches: (text, regex) => `regexp_matches(${text}, ${quote(regex)})`,
  extract: (text, regex) => `nullif(regexp_extract(${text}, ${quote(regex)}, 1), '')`,
  replace: (text, regex, by) => `regexp_replace(${text}, ${quote(regex)}, ${quote(by)}, 'g')`,
  head: (text, length) => `left(${text}, ${length})`,
  hash: (texts) => `(hash(${texts.map((text) => `(${text})::VARCHAR`).join(", ")}) >> 12)::BIGINT`,
  json: (texts) => `json_array(${texts.join(", ")})::VARCHAR`,
  any: (array, test) => over(array, test, (list) => `list_contains(${list}, true)`),
  each: (array, value) => over(array, value, (list) => `to_json(${list})::VARCHAR`),
  spread(text, more) {
    const all = `list_distinct(list_append(json_extract_string(${more}, '$[*]'), ${text}))`;
    return `unnest(CASE WHEN ${more} LIKE '[%' THEN coalesce(nullif(${all}, []), [NULL]) ELSE [${text}] END)`;
  },
  item: (array, index) =>
    `CASE WHEN ${array} LIKE '[%' THEN json_extract_string(${array}, '$[*]')[${index} + 1] END`,
  labels(rows) {
    const column = (i: number): Sql => `unnest([${rows.map((row) => row[i]).join(", ")}]::BIGINT[])`;
    return `(SELECT ${column(0)} AS shape, ${column(1)} AS label)`;
  },
  subquery: (select) => `(${select})`,
  joined: (list, separator) => `array_to_string(${list}, ${quote(separator)})`,
  as: {
    timestamp: (value) => `epoch_ms(${value})`,
    list: (value) => `try(json_extract_string(${value}, '$[*]'))`,
    json: (value) => `try_cast(${value} AS JSON)`,
  },
};
