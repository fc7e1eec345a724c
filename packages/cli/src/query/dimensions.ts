import { Problem } from "../problem.ts";
import { field, lineKey } from "./conditions.ts";
import type { Scan, Sql } from "./engine.ts";
import { secondariesOf, type Failure } from "./failures.ts";
import { gist } from "./gist.ts";
import { pathOf, type Detail, type Outline } from "./outline.ts";

/** Something to group by that the outline holds. */
export interface OfOutline {
  detail: Detail;
  valuesOf: (failure: Failure, outline: Outline) => string[];
}

/** Something to group by that may have millions of values: a text, and for a join a JSON array of more. */
export interface OfEngine {
  keys: (scan: Scan) => [text: Sql, more?: Sql];
  /** What the user named, and the filter that reads the same place. */
  named?: { flag: "where" | "line"; name: string };
}

export type Dimension = { column: string } & (OfOutline | OfEngine);

const fixed: Record<string, OfOutline | OfEngine> = {
  kind: { detail: "stacks", valuesOf: (_, { kind }) => [kind] },
  code: { detail: "stacks", valuesOf: (_, { code }) => [code] },
  severity: { detail: "stacks", valuesOf: (_, { severity }) => [severity] },
  op: { detail: "stacks", valuesOf: ({ ops }) => ops },
  entry: { detail: "stacks", valuesOf: ({ ops }) => ops.slice(0, 1) },
  path: { detail: "stacks", valuesOf: ({ ops }) => (ops.length > 0 ? [pathOf(ops)] : []) },
  cause: { detail: "names", valuesOf: ({ cause }) => [cause.name] },
  secondary: {
    detail: "secondary",
    valuesOf: (_, outline) => secondariesOf(outline).map(({ ops, code }) => pathOf(ops) || code),
  },
  message: { keys: (scan) => [gist(scan, scan.record(["message"]), "'TypeError'", 300)] },
};

/** What `--by` takes. */
export const dimensionNames = [...Object.keys(fixed), "field:NAME", "line:KEY"].join(", ");

/** Parses every `--by`. A column is named for its key or field, unless that name is taken. */
export function parseDimensions(all: readonly string[]): Dimension[] {
  const distinct = [...new Set(all)];
  const short = (by: string): string => by.replace(/^(field|line):/, "");
  return distinct.map((by) => {
    const taken = ["count", ...distinct.filter((other) => other !== by).map(short)];
    return { column: taken.includes(short(by)) ? by : short(by), ...parseDimension(by) };
  });
}

function parseDimension(by: string): OfOutline | OfEngine {
  const known = Object.hasOwn(fixed, by) ? fixed[by] : undefined;
  if (known) return known;
  const [, place, name] = /^(field|line):(.+)$/s.exec(by) ?? [];
  if (name === undefined) throw new Problem(`cannot group by "${by}"; choose from ${dimensionNames}`);
  if (place === "line") return { named: { flag: "line", name }, keys: (scan) => [lineKey(scan, name)] };
  return {
    named: { flag: "where", name },
    keys: (scan) => [
      field(scan.record, name),
      scan.each(scan.record(["branches"]), (read) => field(read, name)),
    ],
  };
}
