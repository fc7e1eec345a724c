import { parseJson, texts } from "../json.ts";
import { cellText } from "../output/table.ts";
import { compareText } from "../query/count.ts";
import { requestId } from "../query/line.ts";
import type { Grouping } from "../query/tally-sql.ts";
import type { Group } from "../query/tally.ts";
import type { Sample } from "./data.ts";

const mostSamples = 3;
const longestSample = 600;

/** A text that sorts by time, so that `min` and `max` give a group's first and last error on any engine. */
export const sampleGrouping: Grouping = {
  outline: "stacks",
  extremes(scan) {
    const time = `lpad(CAST(coalesce(${scan.time()}, 0) AS VARCHAR), 15, '0')`;
    const sample = scan.json([time, requestId(scan), scan.record(["message"]), scan.record(["fields"])]);
    return [
      ["min", sample],
      ["max", sample],
    ];
  },
};

/** The latest few, each of another request. */
export function samplesOf(groups: readonly Group[]): Sample[] {
  const all = groups.flatMap(({ values }) => values.map((value) => value ?? "")).sort(compareText);
  const byRequest = new Map(all.map((text) => [texts(text)[1] || text, text]));
  const cut = (text: string): string =>
    text.length > longestSample ? `${text.slice(0, longestSample)}…` : text;
  return [...byRequest.values()]
    .sort((a, b) => compareText(b, a))
    .slice(0, mostSamples)
    .map(texts)
    .map(([time, id, message, fields]) => ({
      time: Number(time) || null,
      requestId: id ? cut(id) : null,
      message: cut(message ?? ""),
      fields: fields ? cut(cellText(parseJson(fields))) : null,
    }));
}
