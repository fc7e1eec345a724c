import { valueAt } from "../json.ts";
import { compareText } from "../query/count.ts";
import { factColumns, factsOf } from "../query/facts.ts";
import { usual, type Path } from "../query/keys.ts";
import { requestId, traceId } from "../query/line.ts";
import { linesSql } from "../query/tally-sql.ts";
import type { Case } from "./cases.ts";
import { eventShape, healthy } from "./events.ts";
import { isDrawn, type Rates } from "./rates.ts";
import type { Survey } from "./survey.ts";

/** A line that was drawn, which stands for `weight` lines. */
export interface Sample {
  shape: number;
  service: string;
  time: number | null;
  id: string | null;
  lot: number;
  weight: number;
  /** Its route without the IDs in it; empty if it has none. */
  route: string;
  /** Its keys and fields. */
  values: Map<string, string>;
  /** What each entry of its record's tree says. */
  messages: string[];
}

/** Lines that are alike to the byte are all drawn or none. */
const mostSamples = 200_000;

const routeKeys = usual.route.map((path) => path.join("."));

/** The drawn lines, oldest first. */
export async function readSamples(
  { events, plan }: Survey,
  rates: Rates,
  recordPaths: readonly Path[],
): Promise<Sample[]> {
  const table = await events((rows, scan) => {
    const [line, around] = factColumns(scan);
    const id = `coalesce(nullif(${requestId(scan)}, ''), ${traceId(scan)})`;
    const more = [`${id} AS id`, `${scan.lot} AS lot`, `${line} AS line`, `${around} AS around`];
    const lines = linesSql(scan, plan, more, `SELECT lot FROM ${rows} WHERE ${isDrawn(scan, rates)}`);
    return `SELECT * FROM (SELECT ${eventShape(scan, plan)} AS shape, k0 AS service, v0, id, lot, line, around FROM ${lines})
      WHERE ${isDrawn(scan, rates)} LIMIT ${mostSamples}`;
  });
  const samples: Sample[] = [];
  for await (const batch of table.batches) {
    for (const [hash, name, time, id, lot, line, around] of batch) {
      const [shape, service] = [Number(hash), String(name)];
      const { keys, fields, record } = factsOf(line, around, recordPaths);
      for (const [name, value] of fields) if (!keys.has(name)) keys.set(name, value);
      const route = keys.get(routeKeys.find((key) => keys.has(key) && !fields.has(key)) ?? "") ?? "";
      samples.push({
        shape,
        service,
        time: time === null ? null : Number(time),
        id: typeof id === "string" ? id : null,
        lot: Number(lot),
        weight: (shape === healthy ? rates.services.get(service) : rates.shapes.get(shape)) ?? 1,
        route: route.replace(/\?.*/s, "").replace(/[\w-]*\d[\w-]*/g, "#"),
        values: keys,
        messages: messagesOf(record),
      });
    }
  }
  return samples.sort((a, b) => (a.time ?? 0) - (b.time ?? 0) || compareText(a.id ?? "", b.id ?? ""));
}

function messagesOf(record: unknown): string[] {
  const tree = valueAt(record, ["tree"]);
  const entries: unknown[] = Array.isArray(tree) ? tree : [{ message: valueAt(record, ["publicMessage"]) }];
  return entries.map((entry) => {
    const message = valueAt(entry, ["detail"]) ?? valueAt(entry, ["message"]);
    return typeof message === "string" ? message.slice(0, 300) : "";
  });
}

/** An even sample of a failure's lines, with one line for each request. */
export function samplesOf(each: Case, byShape: ReadonlyMap<number, Sample[]>, rates: Rates): Sample[] {
  const rate = rates.of(each);
  const drawn = [...each.shapes]
    .flatMap((shape) => byShape.get(shape) ?? [])
    .filter(({ lot }) => lot % rate === 0);
  const distinct = [...new Map(drawn.map((sample) => [sample.id ?? sample, sample])).values()];
  return distinct.sort((a, b) => (a.time ?? 0) - (b.time ?? 0) || compareText(a.id ?? "", b.id ?? ""));
}
