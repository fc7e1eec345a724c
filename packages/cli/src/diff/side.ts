import { countBy, sum, type Counted } from "../query/count.ts";
import { failuresOf } from "../query/failures.ts";
import type { Filter } from "../query/filter.ts";
import { hints, type Hint } from "../query/hints.ts";
import { identityOf, type Identity } from "../query/identity.ts";
import type { Logs } from "../query/logs.ts";
import type { Tally } from "../query/tally.ts";

/** One side of a comparison. */
export interface Side {
  name: string;
  tally: Tally;
  /** The lines without an error. */
  traffic: number;
  /** The times of the first and last line, if they were asked for and there are any. */
  span: [number, number] | undefined;
  hints: Hint[];
}

/** In place of the code of an error that is not a record. */
export const noRecord = "(no record)";

export async function readSide(logs: Logs, filter: Filter, name: string, timed: boolean): Promise<Side> {
  const tally = await logs.count(filter, {
    outline: "messages",
    traffic: true,
    extremes: (scan) =>
      timed
        ? [
            ["min", scan.time()],
            ["max", scan.time()],
          ]
        : [],
  });
  logs.account(tally);
  const times = [...tally.groups, ...tally.traffic].flatMap(({ values }) =>
    values.flatMap((time) => (time ? Number(time) : [])),
  );
  times.sort((a, b) => a - b);
  const [first, last] = [times[0], times.at(-1)];
  const span: Side["span"] = first !== undefined && last !== undefined ? [first, last] : undefined;
  return { name, tally, span, traffic: sum(tally.traffic), hints: await hints(logs, tally) };
}

/** The side's lines by failure, with the errors that are not records. `merge` has the last word on an identity. */
export function failuresIn(
  { tally }: Side,
  merge = (identity: Identity): Identity => identity,
): Counted<Identity>[] {
  const strays = [...tally.strays, ...tally.crashes].map(({ key: { name, gist }, count }) => ({
    count,
    identities: [{ code: noRecord, ops: [], cause: name, gist }],
  }));
  const records = tally.groups.map(({ outline, count }) => ({
    count,
    identities: failuresOf(outline).map(identityOf),
  }));
  return countBy([...records, ...strays], ({ identities }) => identities.map(merge));
}
