/** A key, and the number of log lines that have it. */
export interface Counted<Key> {
  key: Key;
  count: number;
}

/** Counts the lines under each of their keys, once a key, largest first. Ties are in the order of the keys. */
export function countBy<Lines extends { count: number }, Key>(
  groups: readonly Lines[],
  keysOf: (group: Lines) => Key[],
): Counted<Key>[] {
  const counts = new Map<string, Counted<Key>>();
  for (const group of groups) {
    for (const [id, key] of new Map(keysOf(group).map((key) => [JSON.stringify(key), key]))) {
      counts.set(id, { key, count: (counts.get(id)?.count ?? 0) + group.count });
    }
  }
  return [...counts]
    .sort(([a, x], [b, y]) => y.count - x.count || compareText(a, b))
    .map(([, counted]) => counted);
}

/** The number of lines in all. */
export function sum(groups: readonly { count: number }[]): number {
  return groups.reduce((total, { count }) => total + count, 0);
}

/** An order that is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
