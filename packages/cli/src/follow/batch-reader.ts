import { listing } from "../commands/listing.ts";
import type { Context } from "../context.ts";
import { Database } from "../engines/duckdb-database.ts";
import { engineOn } from "../engines/duckdb.ts";
import { encodingOf } from "../logs/decode.ts";
import { formatOf } from "../logs/decompress.ts";
import { LogFile } from "../logs/log-file.ts";
import { unwrapped, type Wrapping } from "../logs/wrapping.ts";
import { rowsOf } from "../output/table.ts";
import { Problem } from "../problem.ts";
import { hints } from "../query/hints.ts";
import { Logs } from "../query/logs.ts";
import type { Batch } from "./watch.ts";

const mostRemembered = 1000;

/** Keeps from one batch to the next the database, what wraps each log's lines, and which notes were given. */
export class BatchReader {
  readonly #context: Context;
  readonly #database: Database;
  readonly #wrappings = new Map<string, Wrapping>();
  readonly #said = new Set<string>();
  #hasMatched = false;

  constructor(context: Context) {
    this.#context = context;
    this.#database = new Database(context.terminal.progress);
  }

  async errorsIn({ name, lines }: Batch, most: number | undefined): Promise<unknown[][]> {
    const { terminal, filter, recordPaths } = this.#context;
    const { scratch } = this.#database;
    const workshop = {
      scratch,
      recordPaths,
      terminal: { progress: terminal.progress, stdin: () => terminal.stdin(), note: this.#note },
    };
    const file = new LogFile(await scratch.file(async (write) => write(lines)), workshop, name);
    const isFirst = !this.#wrappings.has(name);
    const isText = !isFirst || (encodingOf(lines) === "utf-8" && !formatOf(lines));
    // Each batch is cut into its entries anew.
    file.wrapping = { ...(this.#wrappings.get(name) ?? unwrapped), batch: undefined };
    if (isText) await file.prepare();
    if (!isText || file.isCsv)
      throw new Problem(`${name}: --follow reads lines of UTF-8, not CSV, UTF-16 or compressed data`);

    const logs = new Logs(engineOn(this.#database, [file], recordPaths), this.#note);
    const tally = await logs.count(filter);
    logs.account(tally);
    this.#hasMatched ||= tally.total > 0;
    if (!this.#hasMatched) for (const { text } of await hints(logs, tally)) this.#note(text);
    const rows = await rowsOf(await listing(this.#context, logs, tally, most));
    if (this.#wrappings.size > mostRemembered) this.#wrappings.clear();
    this.#wrappings.set(name, file.wrapping);
    scratch.clear();
    return rows;
  }

  close(): void {
    this.#database.close();
  }

  /** A note is given once, whatever its numbers. */
  readonly #note = (message: string): void => {
    const sort = message.replace(/[\d,]+ (more )?\w+/g, "");
    if (this.#said.size > mostRemembered) this.#said.clear();
    if (!this.#said.has(sort)) this.#context.terminal.note(message);
    this.#said.add(sort);
  };
}
