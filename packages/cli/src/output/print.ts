import { layOut } from "./layout.ts";
import { cellText, type Table } from "./table.ts";
import type { Terminal } from "./terminal.ts";
import { printable } from "./text.ts";

/** A table for people, or one of the forms for programs. */
export type Format = "table" | "json" | "csv";

/** Prints an answer as it is read. */
export async function printTable(terminal: Terminal, format: Format, table: Table): Promise<void> {
  const parts = format === "table" ? layOut(table, terminal) : format === "json" ? json(table) : csv(table);
  for await (const text of parts) {
    await terminal.print(text);
    if (terminal.closed) return;
  }
}

/** A row as a JSON object. An undefined value is left out. */
export function jsonRow(columns: readonly string[], row: readonly unknown[]): string {
  return printable(JSON.stringify(Object.fromEntries(columns.map((column, i) => [column, row[i]]))));
}

/** Rows as lines of CSV. */
export async function csvRows(rows: readonly (readonly unknown[])[]): Promise<string> {
  const { stringify } = await import("csv-stringify/sync");
  const cell = (value: unknown): unknown =>
    typeof value === "number" ? value : printable(cellText(value), "\n\t");
  return stringify(
    rows.map((row) => row.map(cell)),
    { escape_formulas: true },
  );
}

async function* json({ columns, batches }: Table): AsyncGenerator<string> {
  let count = 0;
  for await (const batch of batches)
    yield batch.map((row) => `${count++ === 0 ? "[" : ","}\n${jsonRow(columns, row)}`).join("");
  yield count === 0 ? "[]\n" : "\n]\n";
}

async function* csv({ columns, batches }: Table): AsyncGenerator<string> {
  yield csvRows([columns]);
  for await (const batch of batches) yield csvRows(batch);
}
