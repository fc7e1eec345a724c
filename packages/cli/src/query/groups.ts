import { atLeast, mapRows, type Table } from "../output/table.ts";
import { compareText, countBy } from "./count.ts";
import type { Dimension, OfEngine, OfOutline } from "./dimensions.ts";
import type { Dialect, Sql } from "./engine.ts";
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
    const counts = countBy(tally.groups, (group) => combinations(few, group.outline).flat()).slice(0, limit);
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
  // A join has a value of a field for each branch, and that must meet the other values of the same branch only.
  const fields = many.filter(({ named }) => named?.flag === "where").length;
  const pairsUp = fields > 0 && fields + few.length > 1;
  const { tally, matches } = await logs.tallyInPlace(filter, {
    outline: pairsUp ? (outline ?? "stacks") : outline,
    keys: (scan) => many.map(({ keys }) => keys(scan)).flatMap(([text, more = "''"]) => [text, more]),
  });
  const shapes = new Map(tally.groups.map((group) => [group.shape, combinations(few, group.outline)]));
  const byId = new Map([...shapes.values()].flat(2).map((values) => [JSON.stringify(values), values]));
  const ids = [...byId.keys()].sort(compareText);
  const places = new Map(ids.map((id, i) => [id, i]));
  /** Where values are paired, a label also tells its branch, as a multiple of this. */
  const step = Math.max(1, ids.length);
  const pairs = [...shapes].flatMap(([shape, branches]) => {
    const labels = branches.flatMap((rows, branch) =>
      rows.map((values) => (places.get(JSON.stringify(values)) ?? 0) + (pairsUp ? branch * step : 0)),
    );
    return [...new Set(labels)].map((label) => [shape, label] as const);
  });
  const values = numbered("w", many.length);
  const table = await matches((rows, dialect) => {
    const labelled =
      few.length > 0 || pairsUp
        ? `(SELECT * FROM ${rows} AS found JOIN ${dialect.labels(pairs)} AS labels USING (shape))`
        : `(SELECT *, 0 AS label FROM ${rows})`;
    const spread = pairsUp ? paired(labelled, dialect, values, step) : crossed(labelled, dialect, values);
    return `SELECT CAST(sum(lines) AS BIGINT) AS n, label, ${values.join(", ")} FROM ${spread}
      GROUP BY label, ${values.join(", ")} ORDER BY n DESC, label, ${values.map((name) => `${name} NULLS LAST`).join(", ")}
      ${limit === undefined ? "" : `LIMIT ${limit}`}`;
  });
  return { tally, table, labels: ids.map((id) => byId.get(id) ?? []) };
}

/** A row for each group of lines, each label and each combination of the `values`. */
function crossed(labelled: Sql, { spread }: Dialect, values: readonly Sql[]): Sql {
  return values.reduce(
    (from, name, i) => `(SELECT *, ${spread(`k${2 * i}`, `k${2 * i + 1}`)} AS ${name} FROM ${from})`,
    labelled,
  );
}

/** A row for each group of lines and each label, with the `values` of that label's branch. Branches that are alike count once. */
function paired(labelled: Sql, { item }: Dialect, values: readonly Sql[], step: number): Sql {
  const own = values.map(
    (name, i) =>
      `coalesce(${item(`k${2 * i + 1}`, `CAST(floor(label / ${step}) AS BIGINT)`)}, k${2 * i}) AS ${name}`,
  );
  const columns = ["shape", "lines", ...numbered("k", 2 * values.length), `label % ${step} AS place`, ...own];
  return `(SELECT lines, place AS label, ${values.join(", ")} FROM (SELECT DISTINCT ${columns.join(", ")} FROM ${labelled}))`;
}

/** The rows that a line counts under, for each of its branches. */
function combinations(dimensions: readonly OfOutline[], outline: Outline): Values[][] {
  const failures = failuresOf(outline);
  // A branch without a value counts under null only if no branch has one.
  const isSet = dimensions.map(({ valuesOf }) => failures.some((each) => valuesOf(each, outline).length > 0));
  return failures.map((failure) =>
    dimensions.reduce<Values[]>(
      (rows, { valuesOf }, i) =>
        rows.flatMap((row) =>
          (isSet[i] ? valuesOf(failure, outline) : [null]).map((value) => [...row, value]),
        ),
      [[]],
    ),
  );
}
