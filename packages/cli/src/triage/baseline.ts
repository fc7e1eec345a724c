import { healthy } from "./events.ts";
import type { Sample } from "./samples.ts";

/** How often a key has each of its values. */
interface Counts {
  weight: number;
  squares: number;
  values: Map<string, number>;
}

/** Lines of one shape, service and route. */
interface Cell extends Pick<Sample, "shape" | "service" | "route"> {
  keys: Map<string, Counts>;
}

/** The share of some lines that have a value, and how many evenly drawn lines that is worth. */
export interface Share {
  share: number;
  lines: number;
}

/** What the lines of a log usually have. */
export class Baseline {
  readonly #cells: Cell[];

  private constructor(cells: Cell[]) {
    this.#cells = cells;
  }

  static of(samples: readonly Sample[]): Baseline {
    const cells = new Map<string, Cell>();
    for (const { shape, service, route, values, weight } of samples) {
      const id = `${shape} ${service} ${route}`;
      const cell = cells.get(id) ?? { shape, service, route, keys: new Map<string, Counts>() };
      cells.set(id, cell);
      for (const [key, value] of values) {
        let counts = cell.keys.get(key);
        if (!counts) cell.keys.set(key, (counts = { weight: 0, squares: 0, values: new Map() }));
        counts.weight += weight;
        counts.squares += weight * weight;
        counts.values.set(value, (counts.values.get(value) ?? 0) + weight);
      }
    }
    return new Baseline([...cells.values()]);
  }

  where(test: (cell: Omit<Cell, "keys">) => boolean): Baseline {
    return new Baseline(this.#cells.filter(test));
  }

  and(other: Baseline): Baseline {
    return new Baseline([...this.#cells, ...other.#cells]);
  }

  /** The lines without an error, and the rest. */
  split(): [traffic: Baseline, errors: Baseline] {
    return [this.where(({ shape }) => shape === healthy), this.where(({ shape }) => shape !== healthy)];
  }

  /** Among the lines that have the key. */
  shareOf(key: string, value: string): Share {
    let [hits, weight, squares] = [0, 0, 0];
    for (const { keys } of this.#cells) {
      const counts = keys.get(key);
      hits += counts?.values.get(value) ?? 0;
      weight += counts?.weight ?? 0;
      squares += counts?.squares ?? 0;
    }
    return weight > 0 ? { share: hits / weight, lines: weight ** 2 / squares } : { share: 0, lines: 0 };
  }
}
