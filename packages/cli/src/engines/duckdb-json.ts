import type { Reader, Sql } from "../query/engine.ts";
import type { Path } from "../query/keys.ts";

/** A view cannot have parameters, so text is quoted. A quote is the only special character in DuckDB's strings. */
export function quote(value: string): Sql {
  return value.includes("\0")
    ? `(${value.split("\0").map(quote).join(" || chr(0) || ")})`
    : `'${value.replaceAll("'", "''")}'`;
}

export function pointer(path: Path): Sql {
  return quote(path.map((key) => `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("") || "$");
}

type Structure = Map<string, Structure | "VARCHAR">;

/**
 * Collects the paths that are read from one JSON text, so that it is parsed once, into a struct. That is a third
 * faster than a list of pointers, each of which searches the object anew.
 */
export class Extraction {
  readonly #structure: Structure = new Map();
  readonly #name: Sql;
  readonly #json: Sql;

  /** `name` is what the statement calls the struct, and `json` the text. */
  constructor(name: Sql, json: Sql) {
    this.#name = name;
    this.#json = json;
  }

  readonly read: Reader = (path) => {
    let [value, at] = [this.#name, this.#structure];
    for (const [i, key] of path.entries()) {
      const isLast = i === path.length - 1;
      // A struct's names are not empty, and do not differ by case alone.
      if (!at.has(key) && (!key || [...at.keys()].some((other) => other.toLowerCase() === key.toLowerCase())))
        break;
      const inner: Structure | "VARCHAR" = at.get(key) ?? (isLast ? "VARCHAR" : new Map<string, "VARCHAR">());
      at.set(key, inner);
      value = `struct_extract(${value}, ${quote(key)})`;
      if (inner !== "VARCHAR") at = inner;
      else if (isLast) return value;
      else
        return `CASE WHEN ${value} LIKE '{%' THEN try(json_extract_string(${value}, ${pointer(path.slice(i + 1))})) END`;
    }
    // What the struct cannot hold costs a parse of its own.
    return `CASE WHEN ${this.#name} IS NOT NULL THEN json_extract_string(${this.#json}, ${pointer(path)}) END`;
  };

  /** The structure for `json_transform`, as JSON. Call it after the last `read`. */
  toString(): string {
    const text = (at: Structure | "VARCHAR"): string =>
      at === "VARCHAR" || at.size === 0
        ? '"VARCHAR"'
        : `{${[...at].map(([key, inner]) => `${JSON.stringify(key)}:${text(inner)}`).join(",")}}`;
    return text(this.#structure);
  }

  /** The struct, if the text is a JSON object. A failed parse is slow, so what cannot be one is not tried. */
  parse(): Sql {
    const json = this.#json;
    return `CASE WHEN ${json} LIKE '{%' AND (${json} LIKE '%}' OR ${json} LIKE '%}\n' OR rtrim(${json}, ' \t\r\n') LIKE '%}')
      THEN try(json_transform(${json}, ${quote(this.toString())})) END`;
  }
}
