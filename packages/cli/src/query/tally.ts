import { Census } from "./census.ts";
import { countBy, sum, type Counted } from "./count.ts";
import type { Suspect } from "./engine.ts";
import type { Filter } from "./filter.ts";
import { outlineKeyCount, outlineOf, type Detail, type Outline } from "./outline.ts";
import { isPicked } from "./picks.ts";
import type { Status } from "./status.ts";
import { strayOf, type Stray } from "./strays.ts";
import { outside, passed, undated } from "./tally-sql.ts";

/** Lines that share their keys. `values` holds the keys, then the extremes. */
export interface Group {
  count: number;
  values: (string | null)[];
  outline: Outline;
  /** The outline's hash, by which a later statement finds these lines. */
  shape: number;
}

/** What one pass found. */
export interface Tally {
  filter: Filter;
  /** How much the outlines hold, if the errors were grouped by them. */
  detail: Detail | undefined;
  /** The matching errors. */
  groups: Group[];
  total: number;
  /** The errors that only the picks ruled out. */
  unpicked: Group[];
  /** For each alternative to the filter, the errors that it alone would match. */
  near: number[];
  /** The JSON lines in scope that hold no error. */
  traffic: Group[];
  /** The JSON lines in scope: in the time window, and with the line's keys that were asked for. */
  lines: number;
  /** The errors in scope that are not records: in JSON lines, and in plain text. */
  strays: Counted<Stray>[];
  crashes: Counted<Stray>[];
  /** The crashes that may be in the time window, since they have no time. */
  undatedCrashes: number;
  census: Census;
  suspects: Suspect[];
}

/** Reads the rows of `tallySql`. */
export function tallyOf(rows: readonly unknown[][], filter: Filter, detail: Detail | undefined): Tally {
  const lists = { groups: [], unpicked: [], near: [], traffic: [], strays: [], crashes: [], suspects: [] };
  const tally: Tally = {
    ...lists,
    filter,
    detail,
    total: 0,
    lines: 0,
    undatedCrashes: 0,
    census: new Census(),
  };
  const outlines = new Map<number, { outline: Outline; picked: boolean }>();
  for (const row of rows) {
    const cells = row.map((cell) => (cell === null ? null : `${cell as string}`));
    const [verdict, place, reach, near, about, ...rest] = cells;
    const [hash, lines, first, last, ...values] = rest.slice(outlineKeyCount);
    const [source, shape, count] = [place ?? "", Number(hash), Number(lines)];
    const examples = [first, last].filter((example) => example != null);
    // `tallySql` gives nothing else.
    tally.census.add(verdict as Status | "untimed", source, count, examples[0]);
    if (verdict === "damaged" || verdict === "cut" || verdict === "misplaced")
      tally.suspects.push({ source, examples });

    let known = outlines.get(shape);
    if (!known) {
      const outline = outlineOf(rest);
      outlines.set(shape, (known = { outline, picked: isPicked(outline, filter) }));
    }
    const group = { count, values, shape, outline: known.outline };
    const other = Number(near) - 1;
    if (other >= 0 && known.picked) tally.near[other] = (tally.near[other] ?? 0) + count;
    if (Number(reach) === undated && about) tally.undatedCrashes += count;
    if (Number(reach) === outside) continue;
    if (verdict === "error" || verdict === "other" || verdict === "stray") tally.lines += count;
    if (Number(reach) !== passed) continue;
    if (verdict === "error") (known.picked ? tally.groups : tally.unpicked).push(group);
    if (verdict === "other") tally.traffic.push(group);
    if (about && verdict === "stray") tally.strays.push({ key: strayOf(about), count });
    else if (about) tally.crashes.push({ key: { ...strayOf(about), lost: "crash" }, count });
  }
  const merged = (strays: Counted<Stray>[]): Counted<Stray>[] => countBy(strays, ({ key }) => [key]);
  return { ...tally, total: sum(tally.groups), strays: merged(tally.strays), crashes: merged(tally.crashes) };
}
