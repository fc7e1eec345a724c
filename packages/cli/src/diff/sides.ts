import type { Context } from "../context.ts";
import { Problem } from "../problem.ts";
import type { Filter } from "../query/filter.ts";
import { formatTime, parseWindow } from "../query/time.ts";
import { readSide, type Side } from "./side.ts";

/** The logs before and after a moment. */
export async function sidesAt(context: Context, files: string[], at: number): Promise<[Side, Side]> {
  const { filter } = context;
  if (at <= (filter.since ?? -1) || at >= (filter.until ?? Infinity))
    throw new Problem("--at must lie between --since and --until");
  const logs = await context.open(files);
  const name = (side: string): string => `${logs.engine.name} ${side} ${formatTime(at)}`;
  return [
    await readSide(logs, { ...filter, until: at }, name("before"), true),
    await readSide(logs, { ...filter, since: at }, name("from"), true),
  ];
}

/** Two logs. In ClickHouse there is one table, so the two sides are time ranges. */
export async function twoSides(context: Context, names: string[]): Promise<[Side, Side]> {
  const [first, second, ...rest] = names;
  if (first === undefined || second === undefined || rest.length > 0)
    throw new Problem("diff takes BEFORE and AFTER, or --at TIME and any number of logs");
  if (first === "-" && second === "-") throw new Problem("only one of BEFORE and AFTER can be stdin");
  const filters = [first, second].map((side) =>
    context.onClickHouse ? inRange(context, side) : context.filter,
  );
  const read = async (side: string, filter = context.filter): Promise<Side> => {
    const logs = await context.open(context.onClickHouse ? [] : [side]);
    const name = context.onClickHouse ? `the range ${side}` : logs.engine.name;
    return readSide(logs, filter, name, false).finally(() => context.close());
  };
  return [await read(first, filters[0]), await read(second, filters[1])];
}

function inRange({ filter, now }: Context, side: string): Filter {
  const [since, until, ...rest] = side.split("..");
  if (until === undefined || rest.length > 0) {
    throw new Problem(
      `"${side}" is not a time range; with --clickhouse, write FROM..TO, as in 2h..1h or 1h..`,
    );
  }
  if ((filter.since ?? filter.until) !== undefined) {
    throw new Problem(
      "diff with --clickhouse takes its times from the two ranges; leave out --since and --until",
    );
  }
  return { ...filter, ...parseWindow(since || undefined, until || undefined, now) };
}
