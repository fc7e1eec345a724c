import { DuckDBInstance, type DuckDBConnection } from "@duckdb/node-api";
import { availableParallelism, totalmem } from "node:os";
import { Scratch } from "../logs/scratch.ts";
import type { Progress } from "../output/progress.ts";
import type { Table } from "../output/table.ts";
import { reasonOf } from "../problem.ts";
import type { Sql } from "../query/engine.ts";
import { tableOf } from "./duckdb-values.ts";

/** The same on every machine. With less, a long listing cannot be sorted. */
const limit = "176MB";
const threads = (most: number): number => Math.min(availableParallelism(), most);

/** A thread that holds rows takes about 35 MB outside the limit, so few may. */
export const holding = `SET threads = ${threads(2)}; SET memory_limit = '${limit}'`;

/** A kept table would fill the limit as a cache, while the questions about it take memory outside. */
export const makeRoom = "SET memory_limit = '104MB'";

/** `RESET memory_limit` would leave the limit that the database was opened with in force. */
export const liftLimit = `SET memory_limit = '${Math.floor(0.8 * Math.min(totalmem(), process.constrainedMemory() || Infinity))} bytes'`;

/** An embedded DuckDB within a memory limit, and a temporary folder for what does not fit. */
export class Database {
  readonly scratch = new Scratch();
  readonly #progress: Progress;
  #opened: { instance: DuckDBInstance; connection: DuckDBConnection } | undefined;

  constructor(progress: Progress) {
    this.#progress = progress;
  }

  /**
   * `stream` gives the rows as they are read, and `run` once they are all there. The limit gives way last: sorting
   * very large records does not fit under it, even with the disk's help.
   */
  async query(how: "run" | "stream", sql: Sql, remedies = [holding, liftLimit]): Promise<Table> {
    const { connection } = (this.#opened ??= await this.#open());
    this.#progress.show("Scanning", () => connection.progress.percentage / 100);
    try {
      return tableOf(await connection[how](sql));
    } catch (error) {
      const [remedy, ...rest] = remedies;
      if (!/^Out of Memory/.test(reasonOf(error)) || remedy === undefined) throw error;
      await connection.run(remedy);
      return this.query(how, sql, rest);
    }
  }

  close(): void {
    this.#progress.clear();
    this.#opened?.connection.closeSync();
    this.#opened?.instance.closeSync();
    this.scratch.remove();
  }

  async #open(): Promise<{ instance: DuckDBInstance; connection: DuckDBConnection }> {
    const instance = await DuckDBInstance.create(":memory:", {
      autoinstall_known_extensions: "false",
      autoload_known_extensions: "false",
      temp_directory: this.scratch.folder,
      threads: String(threads(8)),
      memory_limit: limit,
      // Or each thread would keep what it has freed.
      allocator_flush_threshold: "8MB",
      allocator_bulk_deallocation_flush_threshold: "8MB",
      preserve_insertion_order: "false",
      // DuckDB takes a file for small, and would hold all of it for a join. Our joins have the small side on the right.
      disabled_optimizers: "join_order,build_side_probe_side",
    });
    const connection = await instance.connect();
    await connection.run(
      "SET TimeZone = 'UTC'; SET enable_progress_bar = true; SET enable_progress_bar_print = false",
    );
    return { instance, connection };
  }
}
