import { atLeast, rowsOf, type Table } from "../output/table.ts";
import { all, inWindow, linePasses, recordPasses } from "./conditions.ts";
import type { Engine, Kept, Scan, Sql } from "./engine.ts";
import type { Filter } from "./filter.ts";
import { alternativesTo, hints } from "./hints.ts";
import { details, outlineKeys } from "./outline.ts";
import { detailFor } from "./picks.ts";
import { hasRecord } from "./status.ts";
import { strayNotes } from "./strays.ts";
import { accounts, passed, tallySql, type Grouping, type Plan } from "./tally-sql.ts";
import { tallyOf, type Tally } from "./tally.ts";

/** The questions that commands ask, for any engine. Each begins with a tally, which accounts for every line. */
export class Logs {
  readonly engine: Engine;
  readonly #note: (message: string) => void;

  constructor(engine: Engine, note: (message: string) => void) {
    this.engine = engine;
    const said = new Set<string>();
    this.#note = (message) => {
      if (!said.has(message)) note(message);
      said.add(message);
    };
  }

  /** Counts the matching errors by group, and says nothing. Logs that a repair may help are repaired and counted again. */
  async count(filter: Filter, grouping: Grouping = {}, run = this.#select): Promise<Tally> {
    const outline = details.findLast((each) => each === grouping.outline || each === detailFor(filter));
    const alternatives = alternativesTo(filter).map((other) => other.filter);
    for (;;) {
      const table = await run({ filter, grouping: { ...grouping, outline }, alternatives });
      const tally = tallyOf(await rowsOf(table), filter, outline);
      if (!(await this.engine.repair(tally.suspects))) return tally;
    }
  }

  /** As `count` and then `explain`. */
  async tally(filter: Filter, grouping: Grouping = {}): Promise<Tally> {
    return this.explain(await this.count(filter, grouping));
  }

  /**
   * As `tally`, for keys that may have millions of values. They stay in the engine, where `matches` has a row for
   * each group of matching errors, with the columns `shape`, `lines` and `k0…`.
   */
  async tallyInPlace(filter: Filter, grouping: Grouping): Promise<{ tally: Tally; matches: Kept }> {
    let kept!: Kept; // `count` runs its statement at least once.
    const counted = await this.count(filter, grouping, async (plan) => {
      kept = await this.engine.keep((scan) => tallySql(scan, plan));
      const keys = [...accounts, "shape"].join(", ");
      return kept(
        (rows) => `SELECT ${keys}, sum(lines), min(example0), max(example1) FROM ${rows} GROUP BY ${keys}`,
      );
    });
    const tally = await this.explain(counted);
    const where = all(["verdict = 'error'", `reach = ${passed}`, ...picked(tally, () => "shape")]);
    return {
      tally,
      matches: (statement) =>
        kept((rows, dialect) => statement(`(SELECT * FROM ${rows} WHERE ${where})`, dialect)),
    };
  }

  /** The time and `columns` of a tally's latest `limit` errors, oldest first; those without a time count as oldest. */
  async list(tally: Tally, columns: (scan: Scan) => Sql[], limit?: number): Promise<Table> {
    if (tally.total === 0) return { columns: [], batches: [] };
    const length = Math.min(tally.total, limit ?? tally.total);
    const table = await this.engine.select((scan) => {
      const values = [scan.time(), ...columns(scan)];
      const order = (direction: string): Sql => values.map((_, i) => `c${i} ${direction}`).join(", ");
      const named = values.map((value, i) => `${value} AS c${i}`);
      const rows = matching(scan, tally, named);
      const latest =
        limit === undefined ? rows : `${rows} ORDER BY ${order("DESC NULLS LAST")} LIMIT ${limit}`;
      return `SELECT * FROM (${latest}) ORDER BY ${order("ASC NULLS FIRST")}`;
    }, length > 100_000);
    return atLeast(length, table);
  }

  /** Says how the logs were read, and what was left out. */
  account({ census, strays }: Tally): void {
    const { notes, unfit } = this.engine.findings();
    const about = strayNotes(strays).map((note) => `${census.sources("stray", this.engine)}: ${note}`);
    for (const note of [...notes, ...(unfit ? [unfit] : []), ...census.skipped(this.engine), ...about])
      this.#note(note);
  }

  /** Says what was skipped and what the filter may have missed, but for the hints that are known. Throws if nothing could be read. */
  async explain(tally: Tally, isKnown?: (hint: string) => boolean): Promise<Tally> {
    const { since, until } = tally.filter;
    this.account(tally);
    tally.census.check(this.engine, this.engine.skipsByTime && (since ?? until) !== undefined, this.#note);
    for (const { text } of await hints(this, tally)) if (!isKnown?.(text)) this.#note(text);
    return tally;
  }

  readonly #select = (plan: Plan): Promise<Table> => this.engine.select((scan) => tallySql(scan, plan));
}

/** Selects `columns` of a tally's errors. */
export function matching(scan: Scan, tally: Tally, columns: readonly Sql[]): Sql {
  const { filter, detail = "stacks" } = tally;
  const where = all([
    hasRecord(scan),
    inWindow(scan, filter),
    linePasses(scan, filter),
    recordPasses(scan, filter),
    ...picked(tally, () => scan.hash(outlineKeys(scan, detail))),
  ]);
  return `SELECT ${columns.join(", ")} FROM ${scan.from(filter)} WHERE ${where}`;
}

/** The condition that a line has one of the outlines that the tally picked, if it had to pick. */
function picked({ filter, groups }: Tally, shape: () => Sql): Sql[] {
  if (!detailFor(filter)) return [];
  return [`${shape()} IN (${[...new Set([-1, ...groups.map((group) => group.shape)])].join(", ")})`];
}
