import { aftermathOf, type Aftermath } from "../query/aftermath.ts";
import { countBy, sum, type Counted } from "../query/count.ts";
import { failuresOf } from "../query/failures.ts";
import type { Filter } from "../query/filter.ts";
import { hints, type Hint } from "../query/hints.ts";
import { identityOf, type Identity } from "../query/identity.ts";
import type { Logs } from "../query/logs.ts";
import { pathOf } from "../query/outline.ts";
import { firstAndLast, spanOf } from "../query/span.ts";
import type { Tally } from "../query/tally.ts";

/** One side of a comparison. */
export interface Side {
  name: string;
  tally: Tally;
  /** The lines without an error. */
  traffic: number;
  /** The times of the first and last line, if they were asked for and there are any. */
  span: [number, number] | null;
  /** A file that was not read whole. */
  partial: string | undefined;
  hints: Hint[];
}

/** A failure, or with `aftermath` those of its lines that left this behind. */
export interface Compared extends Identity {
  aftermath?: string;
}

/** In place of the code of an error that is not a record. */
const noRecord = "(no record)";

export async function readSide(logs: Logs, filter: Filter, name: string, timed: boolean): Promise<Side> {
  const tally = await logs.count(filter, {
    outline: "messages",
    traffic: true,
    ...(timed && { extremes: firstAndLast }),
  });
  logs.account(tally);
  return {
    name,
    tally,
    traffic: sum(tally.traffic),
    span: spanOf([...tally.groups, ...tally.traffic]),
    partial: logs.engine.findings().partial,
    hints: await hints(logs, tally),
  };
}

/** The side's lines by failure and by aftermath, with the errors that are not records. `merge` has the last word on an identity. */
export function failuresIn(
  { tally }: Side,
  merge = (identity: Identity): Identity => identity,
): Counted<Compared>[] {
  const strays = [...tally.strays, ...tally.crashes].map(({ key: { name, gist }, count }) => ({
    count,
    keys: [merge({ code: noRecord, ops: [], cause: name, gist })],
  }));
  const records = tally.groups.map(({ outline, count }) => ({
    count,
    keys: failuresOf(outline).flatMap((failure): Compared[] => {
      const identity = merge(identityOf(failure));
      return [
        identity,
        ...named(aftermathOf(outline, [failure])).map((aftermath) => ({ ...identity, aftermath })),
      ];
    }),
  }));
  return countBy([...records, ...strays], ({ keys }) => keys);
}

/** Other secondary errors are left out: which tasks fail beside the first is chance. */
function named({ secondaries, failedCleanup, inDoubt }: Aftermath): string[] {
  const failed = secondaries
    .filter(({ isCleanup }) => isCleanup)
    .map(({ ops, cause }) => `${pathOf(ops) || "a cleanup"} failed: ${cause.name}`);
  if (failedCleanup && failed.length === 0) failed.push("a cleanup failed");
  return inDoubt ? [...failed, "a commit got no answer"] : failed;
}
