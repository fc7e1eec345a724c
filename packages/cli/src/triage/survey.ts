import type { Table } from "../output/table.ts";
import type { Kept } from "../query/engine.ts";
import type { Filter } from "../query/filter.ts";
import { service } from "../query/line.ts";
import type { Logs } from "../query/logs.ts";
import { firstAndLast } from "../query/span.ts";
import { tallySql, type Grouping, type Plan } from "../query/tally-sql.ts";
import type { Tally } from "../query/tally.ts";
import { eventsSql, replaySql } from "./events.ts";

/** A tally whose groups have a service and the times of their first and last line, and the events that it counted. */
export interface Survey {
  tally: Tally;
  events: Kept;
  plan: Plan;
}

/** Beyond these, the messages are free text, and the key that seemed to name a service names something else. */
const [mostOutlines, mostServices] = [3000, 500];

export async function survey(logs: Logs, filter: Filter): Promise<Survey> {
  const { engine } = logs;
  let latest!: Omit<Survey, "tally">; // `count` runs its plan at least once.
  const run = async (plan: Plan): Promise<Table> => {
    const events = await engine.keep((scan) => eventsSql(scan, { ...plan, isAccounted: !engine.storesRows }));
    latest = { events, plan: { ...plan, isAccounted: true } };
    return engine.storesRows
      ? events((rows, scan) => replaySql(rows, scan, plan))
      : engine.select((scan) => tallySql(scan, plan));
  };
  let grouping: Grouping = {
    outline: "messages",
    traffic: true,
    keys: (scan) => [`coalesce(${service(scan)}, '')`],
    extremes: firstAndLast,
  };
  let tally = await logs.explain(await logs.count(filter, grouping, run));
  if (new Set([...tally.groups, ...tally.traffic].map(({ values }) => values[0])).size > mostServices)
    tally = await logs.count(filter, (grouping = { ...grouping, keys: () => ["''"] }), run);
  if (tally.groups.length > mostOutlines)
    tally = await logs.count(filter, { ...grouping, outline: "names" }, run);
  return { ...latest, tally };
}
