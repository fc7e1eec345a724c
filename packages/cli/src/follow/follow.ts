import { latestInTable, listedKeys } from "../commands/listing.ts";
import type { Context } from "../context.ts";
import { fitErrors } from "../output/fit-errors.ts";
import { csvRows, jsonRow } from "../output/print.ts";
import { Problem } from "../problem.ts";
import { compareText } from "../query/count.ts";
import { BatchReader } from "./batch-reader.ts";
import { piped } from "./piped.ts";
import { watch } from "./watch.ts";

/**
 * `optrace query --follow`. Each batch of new lines is a small log of its own, and is asked the same question as any
 * other. Of the errors that were there at the start, it prints as many as a listing would.
 */
export async function follow(context: Context, names: string[], limit: number | undefined): Promise<void> {
  const { terminal, format } = context;
  if (context.onClickHouse) throw new Problem("--follow reads files or stdin, not ClickHouse");
  if (names.length > 1 && names.includes("-")) throw new Problem("--follow reads files or stdin, not both");
  const batches = (names[0] ?? "-") === "-" ? piped(terminal.stdin()) : watch(names, terminal.note);
  const print = async (rows: unknown[][]): Promise<void> => {
    if (format === "json") return terminal.print(rows.map((row) => `${jsonRow(listedKeys, row)}\n`).join(""));
    return terminal.print(await (format === "csv" ? csvRows(rows) : fitErrors(rows, terminal)));
  };

  terminal.progress.stop();
  const reader = new BatchReader(context);
  let most = limit ?? (format === "table" ? latestInTable : undefined);
  let backlog: unknown[][] = [];
  try {
    if (format === "csv") await print([listedKeys]);
    for await (const batch of batches) {
      const rows = batch.lines.length > 0 ? await reader.errorsIn(batch, most) : undefined;
      if (most !== undefined && rows) {
        const time = (row: unknown[]): string => (row[0] as string | null) ?? ""; // As `formatTime` gave it.
        backlog = backlog
          .concat(rows)
          .sort((a, b) => compareText(time(a), time(b)))
          .slice(-most);
        continue;
      }
      const due = rows ?? backlog.splice(0);
      most = undefined;
      if (due.length > 0) await print(due);
      if (terminal.closed) return;
    }
  } finally {
    reader.close();
  }
}
