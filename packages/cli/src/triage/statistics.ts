/** A number of hits, against so much of something else: other lines, or time. */
export interface Rate {
  hits: number;
  others: number;
}

const xLogX = (x: number): number => (x > 0 ? x * Math.log(x) : 0);
const fit = (hits: number, others: number): number => xLogX(hits) + xLogX(others) - xLogX(hits + others);

/**
 * The likelihood-ratio statistic G for two rates being different. By chance it is about the square of a normal
 * deviate, so one comparison in a thousand passes 11, and one in a million 24.
 */
export function evidence(a: Rate, b: Rate): number {
  return 2 * (fit(a.hits, a.others) + fit(b.hits, b.others) - fit(a.hits + b.hits, a.others + b.others));
}

/** Whether the odds of `a` are at least `factor` times those of `b`. */
export function exceeds(a: Rate, b: Rate, factor: number): boolean {
  return a.hits > 0 && a.hits * b.others >= factor * b.hits * a.others;
}
