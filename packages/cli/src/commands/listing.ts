import type { Context } from "../context.ts";
import { parseJson } from "../json.ts";
import { fitErrors } from "../output/fit-errors.ts";
import { mapRows, type Table } from "../output/table.ts";
import { requestId } from "../query/line.ts";
import type { Logs } from "../query/logs.ts";
import type { Tally } from "../query/tally.ts";
import { formatTime } from "../query/time.ts";

export const latestInTable = 50;

const texts = ["code", "kind", "severity", "message"];
const values = ["ops", "fields", "branches"];

/** The keys of a listed error. */
export const listedKeys = ["time", "requestId", ...texts, ...values];

/** A tally's errors, oldest first, with `listedKeys`. */
export async function listing(
  { format }: Context,
  logs: Logs,
  tally: Tally,
  most: number | undefined,
): Promise<Table> {
  const table = await logs.list(
    tally,
    (scan) => [
      requestId(scan),
      ...[...texts, ...values].map((key) =>
        key === "fields" && format === "table" ? "''" : scan.record([key]),
      ),
    ],
    most,
  );
  return mapRows(table, listedKeys, ([time, id, ...rest]) => [
    formatTime(time),
    id,
    ...rest.map((value, i) => (i < texts.length ? value : parseJson(value))),
  ]);
}

/** Prints a listing. A pipe gets each message whole, and a terminal what fits, with the code and the innermost Op first. */
export async function printListing(context: Context, table: Table): Promise<void> {
  const { terminal, format } = context;
  if (format !== "table") return context.print(table);
  if (terminal.width === Infinity)
    return context.print(
      mapRows(table, ["time", "requestId", "kind", "message"], ([time, id, , kind, , message]) => [
        time,
        id,
        kind,
        message,
      ]),
    );
  for await (const batch of table.batches) await terminal.print(await fitErrors(batch, terminal));
}
