// What a filter that matched nothing, or only part, was probably meant to be.
import { rowsOf } from "../output/table.ts";
import { counted, shellWord } from "../output/text.ts";
import { sum } from "./count.ts";
import type { Engine } from "./engine.ts";
import { factColumns, factsOf, type Facts } from "./facts.ts";
import { parseFilter, type Filter, type Pair } from "./filter.ts";
import { pickHint, pairHint } from "./guesses.ts";
import { has, isPicked } from "./picks.ts";
import { hasRecord } from "./status.ts";
import type { Grouping } from "./tally-sql.ts";
import type { Tally } from "./tally.ts";

/** What a hint needs for another look at the logs. */
interface Logs {
  readonly engine: Engine;
  count(filter: Filter, grouping: Grouping): Promise<Tally>;
}

/** `isMiss` is set where the filter as typed found nothing of what it was after. */
export interface Hint {
  text: string;
  isMiss: boolean;
}

interface Alternative {
  filter: Filter;
  why: string;
  flag: string;
}

const mostSampled = 2000;

/** The filter with one `--where` as a `--line`, or the other way round. A tally counts what each would add. */
export function alternativesTo(filter: Filter): Alternative[] {
  const moved = (pair: Pair, from: "where" | "line", to: "where" | "line", what: string): Alternative => ({
    filter: { ...filter, [from]: filter[from].filter((each) => each !== pair), [to]: [...filter[to], pair] },
    why: `${pair.name} is ${what}, which --${from} does not read`,
    flag: `--${to} ${shellWord(`${pair.name}=${pair.value}`)}`,
  });
  return [
    ...filter.where.map((pair) => moved(pair, "where", "line", "a key of the log line")),
    ...filter.line.map((pair) => moved(pair, "line", "where", "a field of the error")),
  ];
}

/** Hints for a tally. Those that need another look at the logs are sought only for a part that matched nothing. */
export async function hints(logs: Logs, tally: Tally): Promise<Hint[]> {
  const { filter, total } = tally;
  if (tally.census.count("error") === 0) return [];
  const instead = (why: string, flag: string, count: number): Hint[] =>
    count > 0
      ? [
          {
            text: `${why}; ${flag} finds ${counted(count, total > 0 ? "more error" : "error")}`,
            isMiss: total === 0,
          },
        ]
      : [];
  const found = alternativesTo(filter).flatMap(({ why, flag }, i) => instead(why, flag, tally.near[i] ?? 0));
  const explained = new Set<string>();
  for (const pattern of filter.op) {
    const op = filter.op.filter((each) => each !== pattern);
    const other = { ...filter, op, secondary: [...filter.secondary, pattern] };
    const count = sum(
      tally.unpicked.filter(({ outline }) => outline.tree.length > 0 && isPicked(outline, other)),
    );
    if (count > 0) explained.add(pattern);
    const why = `${pattern} is an Op of secondary errors, which --op does not read`;
    found.push(...instead(why, `--secondary ${shellWord(pattern)}`, count));
  }

  const seen = [...tally.groups, ...tally.unpicked];
  const unseen = (["code", "cause", "op", "secondary"] as const).flatMap((flag) =>
    filter[flag]
      .filter(
        (value) => !explained.has(value) && !((flag === "code" || flag === "cause") && value.includes(",")),
      )
      .filter((value) => !seen.some(({ outline }) => has[flag](outline, value)))
      .map((value) => ({ flag, value })),
  );
  const { since, until } = filter;
  const anything = { ...parseFilter({}, 0), since, until };
  const guesses: (string | undefined)[] = [];
  if (unseen.length > 0) {
    const outlines = (await logs.count(anything, { outline: "names" })).groups.map(({ outline }) => outline);
    guesses.push(...unseen.map(({ flag, value }) => pickHint(flag, value, outlines)));
  }
  if (total === 0 && found.length === 0 && filter.where.length + filter.line.length > 0) {
    const facts = await sampleErrors(logs, anything);
    for (const flag of ["where", "line"] as const)
      guesses.push(...filter[flag].map((pair) => pairHint(flag, pair, facts)));
  }
  return [...found, ...guesses.flatMap((text) => (text ? [{ text, isMiss: total === 0 }] : []))];
}

/** Some of the errors in the filter's time window, the same ones each time. */
export async function sampleErrors({ engine }: Logs, filter: Filter): Promise<Facts[]> {
  const table = await engine.select((scan) => {
    const [columns, where] = [factColumns(scan).join(", "), hasRecord(scan)];
    return `SELECT ${columns} FROM ${scan.from(filter)} WHERE ${where} ORDER BY ${scan.hash([scan.line])} LIMIT ${mostSampled}`;
  });
  return (await rowsOf(table)).map(([line, around]) => factsOf(line, around, engine.recordPaths()));
}
