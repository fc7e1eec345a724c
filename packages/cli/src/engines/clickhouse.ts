import { objectIn } from "../json.ts";
import { unwrapped, wrappingOf } from "../logs/wrapping.ts";
import { rowsOf } from "../output/table.ts";
import type { Terminal } from "../output/terminal.ts";
import type { Engine } from "../query/engine.ts";
import type { Path } from "../query/keys.ts";
import { clickhouseScan, tableName, type Layout, type Source } from "./clickhouse-scan.ts";
import { Server } from "./clickhouse-server.ts";
import { unwrappedPaths, wrappingNotes } from "./wrappers.ts";

/** Opens a table. */
export async function openClickHouse(
  url: string,
  layout: Layout,
  recordPaths: readonly Path[],
  terminal: Terminal,
): Promise<Engine> {
  const server = new Server(url, terminal);
  const source: Source = { ...layout, columns: new Map(), wrapping: unwrapped };
  const select: Engine["select"] = (statement) =>
    server.select((dialect) => statement(clickhouseScan(dialect, source, recordPaths)));

  /** A row holds one line, so a batch of lines in one is left to be counted as skipped. */
  function study(bodies: readonly string[]): boolean {
    const found = wrappingOf(bodies.map(objectIn), recordPaths, source.wrapping);
    if (found === source.wrapping || found.batch) return false;
    source.wrapping = { ...found, times: [] };
    return true;
  }

  try {
    await server.checkVersion();
    source.columns = await server.columnsOf((dialect) => tableName(dialect, layout.table));
    const sample = await select((scan) => `SELECT ${scan.stored} FROM ${scan.from({})} LIMIT 100`);
    study((await rowsOf(sample)).map(([body]) => String(body)));
  } catch (error) {
    await server.close();
    throw error;
  }

  return {
    name: layout.table,
    skipsByTime: true,
    storesRows: false,
    recordPaths: () => unwrappedPaths([source.wrapping], recordPaths),
    select,
    // A read-only user may make no table, so each question reads the rows again.
    keep: async (statement) => (question) => select((scan) => question(scan.subquery(statement(scan)), scan)),
    custom: (view, sql) =>
      select(
        (scan) => `WITH errors AS (${view(scan)}) SELECT * FROM (\n${sql.trimEnd().replace(/;$/, "")}\n)`,
      ),
    repair: async (suspects) => study(suspects.flatMap(({ examples }) => examples)),
    findings: () => ({ notes: wrappingNotes([{ name: layout.table, wrapping: source.wrapping }]) }),
    nameOf: () => layout.table,
    close: () => server.close(),
  };
}
