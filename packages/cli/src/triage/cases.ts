import { countBy, sum } from "../query/count.ts";
import { failuresOf, type Failure } from "../query/failures.ts";
import { identityOf, mergeWordings, type Identity } from "../query/identity.ts";
import type { Group } from "../query/tally.ts";

/** Lines of one outline from one service, as the first pass counts them. */
export interface Lines extends Group {
  /** Empty if the lines name none. */
  service: string;
  first: number | null;
  last: number | null;
}

/** One distinct failure, and the lines that have it. */
export interface Case {
  identity: Identity;
  count: number;
  /** Each with the failure as those lines have it, largest first. */
  lines: (Lines & { failure: Failure })[];
  shapes: Set<number>;
  /** Largest first. */
  services: Set<string>;
}

export function linesOf(group: Group): Lines {
  const [service, first, last] = group.values;
  const time = (text: string | null | undefined): number | null => (text == null ? null : Number(text));
  return { ...group, service: service ?? "", first: time(first), last: time(last) };
}

/** The distinct failures, largest first. A join is a line of each of its branches' failures. */
export function casesOf(all: readonly Lines[]): Case[] {
  const ordered = all
    .map((lines) => ({
      lines,
      failures: failuresOf(lines.outline),
      text: JSON.stringify([lines.outline, lines.service]),
    }))
    .sort((a, b) => b.lines.count - a.lines.count || (a.text < b.text ? -1 : 1));
  const merge = mergeWordings(
    ordered.flatMap(({ lines, failures }) =>
      failures.map((failure) => ({ key: identityOf(failure), count: lines.count })),
    ),
  );
  const found = new Map<string, Pick<Case, "identity" | "lines">>();
  for (const { lines, failures } of ordered) {
    const distinct = new Map(
      failures.toReversed().map((failure) => [JSON.stringify(merge(identityOf(failure))), failure]),
    );
    for (const [id, failure] of distinct) {
      const each = found.get(id) ?? { identity: merge(identityOf(failure)), lines: [] };
      found.set(id, each);
      each.lines.push({ ...lines, failure });
    }
  }
  const cases = [...found.values()].map(({ identity, lines }) => ({
    identity,
    lines,
    count: sum(lines),
    shapes: new Set(lines.map(({ shape }) => shape)),
    services: new Set(countBy(lines, ({ service }) => [service]).map(({ key }) => key)),
  }));
  return cases.sort((a, b) => b.count - a.count);
}

/** The service that has most of a failure's lines, if they name one. */
export const serviceOf = ({ services }: Case): string | undefined => [...services].find(Boolean);

/** The times of the first and last of these lines. */
export function spanOf(lines: readonly Lines[]): [number, number] | null {
  const times = lines.flatMap(({ first, last }) => (first === null || last === null ? [] : [first, last]));
  return times.length > 0
    ? [times.reduce((a, b) => Math.min(a, b)), times.reduce((a, b) => Math.max(a, b))]
    : null;
}
