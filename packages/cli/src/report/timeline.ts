import { countBy } from "../query/count.ts";
import type { Filter } from "../query/filter.ts";
import type { Logs } from "../query/logs.ts";
import type { Timeline } from "./data.ts";

const [second, minute, hour, day] = [1e3, 6e4, 3.6e6, 8.64e7];
const steps = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[second, minute].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((n) => n * unit)),
  ...[1, 2, 3, 6, 12].map((n) => n * hour),
];
const mostBuckets = 80;

/** Counts errors by Kind in round spans of time between `first` and `last`. */
export async function timeline(
  logs: Logs,
  filter: Filter,
  [first, last]: [number, number],
): Promise<Timeline> {
  const least = (last - first) / mostBuckets;
  const step = steps.find((each) => each >= least) ?? Math.ceil(least / day) * day;
  const start = Math.floor(first / step) * step;
  const buckets = Math.floor((last - start) / step) + 1;
  // A live log has grown since the first pass.
  const { groups } = await logs.count(
    { ...filter, since: first, until: last + 1 },
    {
      keys: (scan) => [scan.record(["kind"]), `floor((${scan.time()} - ${start}) / ${step})`],
    },
  );
  const series = countBy(groups, ({ values }) => [values[0] ?? ""]).map(({ key: kind }) => {
    const counts = new Array<number>(buckets).fill(0);
    for (const { values, count } of groups) if (values[0] === kind) counts[Number(values[1])]! += count; // Filled above.
    return { kind, counts };
  });
  return { start, step, buckets, series };
}
