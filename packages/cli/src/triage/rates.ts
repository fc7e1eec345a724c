import type { Dialect, Sql } from "../query/engine.ts";
import type { Case, Lines } from "./cases.ts";
import { healthy } from "./events.ts";

/** One line in how many is drawn: by shape for errors, and by service for the rest. Each is a power of two. */
export interface Rates {
  shapes: Map<number, number>;
  services: Map<string, number>;
  of(each: Case): number;
}

/** Draws between a quota and twice that of each failure and of each service's traffic, or all if there are fewer. */
export function ratesFor(cases: readonly Case[], traffic: readonly Lines[]): Rates {
  const rate = (count: number, among: number, most: number): number =>
    2 ** Math.max(0, Math.floor(Math.log2(count / Math.min(most, Math.max(20, 3000 / among)))));
  const of = ({ count }: Case): number => rate(count, cases.length, 500);
  const shapes = new Map<number, number>();
  for (const each of cases) {
    for (const { shape, count, failedCleanup, inDoubt } of each.lines) {
      // The one line in a million that left work half done is the one to show.
      const own = failedCleanup || inDoubt ? rate(count, cases.length, 20) : Infinity;
      shapes.set(shape, Math.min(of(each), own, shapes.get(shape) ?? Infinity));
    }
  }
  return {
    shapes,
    of,
    services: new Map(traffic.map(({ service, count }) => [service, rate(count, traffic.length, 1500)])),
  };
}

/** Whether a row with `shape`, `service` and `lot` is drawn. One that the survey did not count, or did not pick, is not. */
export function isDrawn({ text }: Dialect, { shapes, services }: Rates): Sql {
  const byRate = <Key>(column: Sql, rates: Map<Key, number>, sqlOf: (key: Key) => Sql): Sql => {
    const tests = [...new Set(rates.values())].map((rate) => {
      const keys = [...rates].flatMap(([key, its]) => (its === rate ? [sqlOf(key)] : []));
      return `(lot % ${rate} = 0 AND ${column} IN (${keys.join(", ")}))`;
    });
    return `(${tests.join(" OR ") || "false"})`;
  };
  return `(${byRate("shape", shapes, String)} OR (shape = ${healthy} AND ${byRate("service", services, text)}))`;
}
