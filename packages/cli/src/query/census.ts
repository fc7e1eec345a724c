import { keyOfRecord } from "../logs/search.ts";
import { counted, listed } from "../output/text.ts";
import { Problem } from "../problem.ts";
import type { Engine } from "./engine.ts";
import type { Status } from "./status.ts";

type Verdict = Exclude<Status, "damaged"> | "untimed";

/** What became of every line of a scan, so that none is dropped silently. */
export class Census {
  readonly #counts = new Map<Verdict, Map<string, number>>();
  #misplaced: string | undefined;

  add(status: Status | "untimed", source: string, count: number, example?: string): void {
    // A line that is cut is one of the unreadable ones as well.
    if (status === "cut") this.add("unreadable", source, count);
    const verdict = status === "damaged" ? "unreadable" : status;
    const sources = this.#counts.get(verdict) ?? new Map<string, number>();
    this.#counts.set(verdict, sources.set(source, (sources.get(source) ?? 0) + count));
    this.#misplaced ??= example;
  }

  /** The number of lines with one of these verdicts. */
  count(...verdicts: Verdict[]): number {
    const counts = verdicts.flatMap((verdict) => [...(this.#counts.get(verdict)?.values() ?? [])]);
    return counts.reduce((sum, count) => sum + count, 0);
  }

  /** The sources of the lines with this verdict, by name. */
  sources(verdict: Verdict, engine: Engine): string {
    return listed([...(this.#counts.get(verdict)?.keys() ?? [])].map((each) => engine.nameOf(each)).sort());
  }

  /** A note for each sort of skipped line. */
  skipped(engine: Engine): string[] {
    const key = this.#misplaced && keyOfRecord(this.#misplaced);
    const reasons: [Verdict, string][] = [
      ["unreadable", "that could not be read as JSON"],
      [
        "misplaced",
        key
          ? `where a record seems to be under another key; name it with --key ${key}`
          : "where a record seems to be in pieces, or in a text that is not JSON; export each log line whole",
      ],
      ["withheld", "that journalctl left out as too long; export with --all"],
      ["malformed", "with an incomplete record"],
      ["newer", "with a record version newer than 1; upgrade optrace-cli"],
      [
        "untimed",
        "without a readable time, which --since, --until and --at need; winston needs format.timestamp()",
      ],
    ];
    return reasons
      .filter(([verdict]) => this.count(verdict) > 0)
      .map(
        ([verdict, why]) =>
          `${this.sources(verdict, engine)}: skipped ${counted(this.count(verdict), "line")} ${why}`,
      );
  }

  /**
   * Throws if there is no record at all, unless the logs are JSON lines none of which looks like a record, as those
   * of a healthy service are. Nor does it throw if the scan saw only a `slice` of time, which may well be quiet.
   */
  check(engine: Engine, slice: boolean, note: (message: string) => void): void {
    if (this.count("error", "untimed") > 0) return;
    const none = `no error records in ${engine.name}`;
    if (this.count("newer", "misplaced", "malformed") > 0 || engine.findings().unfit)
      throw new Problem(`${none} that can be read`);
    if (slice) return note(`${none} in this time range`);
    if (this.count("other", "stray") > 0) return note(`${none}: no JSON line holds one`);
    throw new Problem(
      `${none}: ${this.count("unreadable") ? "no line is a JSON object, or has one in a CSV column" : "there are no lines"}`,
    );
  }
}
