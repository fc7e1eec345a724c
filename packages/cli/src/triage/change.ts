// Whether a failure's rate changed, and when.
import { evidence, exceeds, type Rate } from "./statistics.ts";

/** A failure over time, in equal buckets. */
export interface Series {
  hits: readonly number[];
  /** What its rate is relative to in each bucket. */
  others: readonly number[];
  /** The lines that one request gives: a retry is no second piece of evidence. */
  repeats: number;
}

/** A change from the bucket `from` on. `to` is set for a rise that ended. */
export interface Change {
  change: "new" | "rising" | "gone";
  from: number;
  to?: number;
  evidence: number;
}

/** The more places are tried, the more evidence it takes. These keep false alarms to a few in a thousand logs. */
const needed = { named: 10, namedAndNew: 6.5, lasting: 19, passing: 26 };
const leastFactor = 2;

/** The likeliest change anywhere in the series. `failures` is how many series are searched. */
export function findChange(series: Series, failures: number): Change | undefined {
  const judge = judgeOf(series);
  const more = 2 * Math.log(Math.max(1, failures / 5));
  const end = series.hits.length;
  const busy = series.hits.flatMap((hits, i) => (hits > 0 ? [i] : []));
  let best: (Change & { margin: number }) | undefined;
  const consider = (change: Change | undefined, least: number): void => {
    const margin = (change?.evidence ?? 0) - least - more;
    if (change && margin > (best?.margin ?? 0)) best = { ...change, margin };
  };
  for (const [i, from] of busy.entries()) {
    consider(judge.rise(from, end), needed.lasting);
    for (const last of busy.slice(i))
      if (last + 1 < end) consider(judge.rise(from, last + 1), needed.passing);
  }
  if (!best) consider(judge.stop((busy.at(-1) ?? end) + 1), needed.lasting);
  return best && judge.withstandsNoise(best, best.evidence - best.margin) ? best : undefined;
}

/** The change at a moment that is known from elsewhere, for which less evidence will do. */
export function changeAt(series: Series, from: number, to = series.hits.length): Change | undefined {
  const judge = judgeOf(series);
  const change = judge.rise(from, to) ?? judge.stop(from);
  const least = change?.change === "new" ? needed.namedAndNew : needed.named;
  return change && judge.withstandsNoise(change, least) ? change : undefined;
}

interface Judge {
  rise(from: number, to: number): Change | undefined;
  stop(from: number): Change | undefined;
  withstandsNoise(change: Change, least: number): boolean;
}

function judgeOf({ hits, others, repeats }: Series): Judge {
  const [hitsUpTo = [], othersUpTo = []] = [hits, others].map((counts) => {
    let total = 0;
    return [0, ...counts.map((count) => (total += count))];
  });
  const between = (from: number, to: number): Rate => ({
    hits: (hitsUpTo[to] ?? 0) - (hitsUpTo[from] ?? 0),
    others: (othersUpTo[to] ?? 0) - (othersUpTo[from] ?? 0),
  });
  const end = hits.length;
  return {
    rise(from, to) {
      const [before, during, after] = [between(0, from), between(from, to), between(to, end)];
      if (before.others === 0 || !exceeds(during, before, leastFactor)) return undefined;
      const rest = { hits: before.hits + after.hits, others: before.others + after.others };
      // A rise needs a quiet time before it. Without that, the failure was there from the start.
      if (to < end && (!exceeds(during, after, leastFactor) || evidence(during, before) < needed.named))
        return undefined;
      const change = before.hits === 0 ? "new" : "rising";
      return { change, from, ...(to < end && { to }), evidence: evidence(during, rest) / repeats };
    },
    stop(from) {
      const [before, after] = [between(0, from), between(from, end)];
      if (from >= end || after.hits > 0 || before.hits === 0) return undefined;
      return { change: "gone", from, evidence: evidence(before, after) / repeats };
    },
    /** Failures come in clumps. How much neighbouring buckets differ in the usual times says how far to discount the evidence. */
    withstandsNoise({ change, from, to = end, evidence: found }, least) {
      const isUsual = (i: number): boolean => i < from || (change !== "gone" && i >= to);
      let [squares, pairs] = [0, 0];
      for (let i = 0; i + 1 < end; i++) {
        const [a, b] = [between(i, i + 1), between(i + 1, i + 2)];
        const share = (a.hits + a.others) / (a.hits + a.others + b.hits + b.others);
        if (!isUsual(i) || !isUsual(i + 1) || a.hits + b.hits === 0 || !(share > 0 && share < 1)) continue;
        squares += (a.hits - share * (a.hits + b.hits)) ** 2 / (share * (1 - share));
        pairs += a.hits + b.hits;
      }
      return (found * repeats) / Math.max(repeats, pairs > 0 ? squares / pairs : 1) >= least;
    },
  };
}
