import { atLeast, mapRows, type Table } from "../output/table.ts";
import { compareText, countBy } from "./count.ts";
import type { Dimension, OfEngine, OfOutline } from "./dimensions.ts";
import { failuresOf } from "./failures.ts";
import type { Filter } from "./filter.ts";
import type { Logs } from "./logs.ts";
import { details, type Outline } from "./outline.ts";
import { numbered } from "./tally-sql.ts";
import type { Tally } from "./tally.ts";

type Values = (string | null)[];

/** The matching errors by group, largest first: a row has a value for each dimension, or null, and then the count. */
export async function groups(
  logs: Logs,
  filter: Filter,
  dimensions: readonly Dimension[],
  limit: number | undefined,
): Promise<{ tally: Tally; table: Table }> {
  const columns = [...dimensions.map(({ column }) => column), "count"];
  const few = dimensions.filter((each) => "detail" in each);
  const many = dimensions.filter((each) => "keys" in each);
  const outline = details.findLast((detail) => few.some((each) => each.detail === detail));
  if (many.length === 0) {
    const tally = await logs.tally(filter, { outline });
    const counts = countBy(tally.groups, (group) => combinations(few, group.outline)).slice(0, limit);
    return { tally, table: { columns, batches: [counts.map(({ key, count }) => [...key, count])] } };
  }

  const { tally, labels, table } = await inEngine(logs, filter, { few, many, outline }, limit);
  const rows = mapRows(table, columns, ([count, label, ...values]) => {
    const rest = [...(labels[Number(label)] ?? [])];
    return [...dimensions.map((each) => ("keys" in each ? values : rest).shift()), Number(count)];
  });
  return {
    tally,
    table: limit === undefined ? atLeast(tally.total, rows, (row) => Number(row.at(-1))) : rows,
  };
}

/** The engine counts and sorts. It knows each combination of the outline's values by its index among `labels`. */
async function inEngine(
  logs: Logs,
  filter: Filter,
  { few, many, outline }: { few: OfOutline[]; many: OfEngine[]; outline: OfOutline["detail"] | undefined },
  limit: number | undefined,
): Promise<{ tally: Tally; labels: Values[]; table: Table }> {
  const { tally, matches } = await logs.tallyInPlace(filter, {
    outline,
    keys: (scan) => many.map(({ keys }) => keys(scan)).flatMap(([text, more = "''"]) => [text, more]),
  });
  const shapes = new Map(tally.groups.map((group) => [group.shape, combinations(few, group.outline)]));
  const byId = new Map([...shapes.values()].flat().map((values) => [JSON.stringify(values), values]));
  const ids = [...byId.keys()].sort(compareText);
  const places = new Map(ids.map((id, i) => [id, i]));
  const pairs = [...shapes].flatMap(([shape, all]) =>
    [...new Set(all.map((values) => places.get(JSON.stringify(values)) ?? 0))].map(
      (label) => [shape, label] as const,
    ),
  );
  const values = numbered("w", many.length);
  const table = await matches((rows, dialect) => {
    const labelled =
      few.length > 0
        ? `(SELECT * FROM ${rows} AS found JOIN ${dialect.labels(pairs)} AS labels USING (shape))`
        : `(SELECT *, 0 AS label FROM ${rows})`;
    const spread = values.reduce(
      (from, name, i) =>
        `(SELECT *, ${dialect.spread(`k${2 * i}`, `k${2 * i + 1}`)} AS ${name} FROM ${from})`,
      labelled,
    );
    return `SELECT CAST(sum(lines) AS BIGINT) AS n, label, ${values.join(", ")} FROM ${spread}
      GROUP BY label, ${values.join(", ")} ORDER BY n DESC, label, ${values.map((name) => `${name} NULLS LAST`).join(", ")}
      ${limit === undefined ? "" : `LIMIT ${limit}`}`;
  });
  return { tally, table, labels: ids.map((id) => byId.get(id) ?? []) };
}

/** The rows that a line counts under. Of a join, the values in one row come from one branch. */
function combinations(dimensions: readonly OfOutline[], outline: Outline): Values[] {
  const failures = failuresOf(outline);
  // A branch without a value counts under null only if no branch has one.
  const isSet = dimensions.map(({ valuesOf }) => failures.some((each) => valuesOf(each, outline).length > 0));
  return failures.flatMap((failure) =>
    dimensions.reduce<Values[]>(
      (rows, { valuesOf }, i) =>
        rows.flatMap((row) =>
          (isSet[i] ? valuesOf(failure, outline) : [null]).map((value) => [...row, value]),
        ),
      [[]],
    ),
  );
}
