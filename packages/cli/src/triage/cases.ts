import { aftermathOf, type Aftermath } from "../query/aftermath.ts";
import { countBy, sum } from "../query/count.ts";
import { failuresOf, type Failure } from "../query/failures.ts";
import { identityOf, mergeWordings, type Identity } from "../query/identity.ts";
import type { Group } from "../query/tally.ts";

/** Lines of one outline from one service, as the first pass counts them. */
export interface Lines extends Group {
  /** Empty if the lines name none. */
  service: string;
}

/** One distinct failure, and the lines that have it. */
export interface Case {
  identity: Identity;
  count: number;
  /** Each with the failure as those lines have it, largest first. */
  lines: (Lines & Aftermath & { failure: Failure })[];
  shapes: Set<number>;
  /** Largest first. */
  services: Set<string>;
}

export function linesOf(group: Group): Lines {
  return { ...group, service: group.values[0] ?? "" };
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
    const alike = new Map<string, [Failure, ...Failure[]]>();
    for (const failure of failures) {
      const id = JSON.stringify(merge(identityOf(failure)));
      if (!alike.get(id)?.push(failure)) alike.set(id, [failure]);
    }
    for (const [id, branches] of alike) {
      const each = found.get(id) ?? { identity: merge(identityOf(branches[0])), lines: [] };
      found.set(id, each);
      each.lines.push({ ...lines, ...aftermathOf(lines.outline, branches), failure: branches[0] });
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
