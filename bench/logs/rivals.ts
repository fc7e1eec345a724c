import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** A way to ask a log: how many errors of each Kind passed through `login.validate`? Each prints a JSON array. */
export type Rival = (log: string) => [command: string, ...args: string[]];

const cli = fileURLToPath(new URL("../../packages/cli/dist/main.js", import.meta.url));

const peak = fileURLToPath(new URL("peak.cjs", import.meta.url));

const node = (...args: string[]): ReturnType<Rival> => [process.execPath, "--require", peak, ...args];

/** The command, with these arguments. */
export const command = (...args: string[]): ReturnType<Rival> => node(cli, ...args);

export const optrace: Rival = (log) =>
  command("query", log, "--op", "login.validate", "--by", "kind", "--json");

/** Streaming, with a running count: neither slurped nor sorted. */
export const jq: Rival = (log) => [
  "jq",
  "-nc",
  `reduce (inputs | .err | select(. and any(.ops[]; . == "login.validate")) | .kind) as $kind ({}; .[$kind] += 1)
   | to_entries | map({kind: .key, count: .value})`,
  log,
];

/** With the `line` event, which is faster than `for await`. */
export const readline: Rival = (log) =>
  node(
    "-e",
    `const counts = new Map();
    require("node:readline")
      .createInterface({ input: require("node:fs").createReadStream(process.argv[1]) })
      .on("line", (line) => {
        const { err } = JSON.parse(line);
        if (err?.ops.includes("login.validate")) counts.set(err.kind, (counts.get(err.kind) ?? 0) + 1);
      })
      .on("close", () => console.log(JSON.stringify(Array.from(counts, ([kind, count]) => ({ kind, count })))));`,
    log,
  );

/** The floor: it knows the schema, and neither handles joins nor accounts for bad lines. */
export const bareDuckDB: Rival = (log) =>
  node(
    "-e",
    `require(process.argv[2]).DuckDBConnection.create()
      .then((db) => db.runAndReadAll(
        "SELECT err.kind, count(*)::INTEGER AS count FROM read_ndjson($1, columns = {err: 'STRUCT(kind VARCHAR, ops VARCHAR[])'})" +
        " WHERE list_contains(err.ops, 'login.validate') GROUP BY ALL", [process.argv[1]]))
      .then((result) => console.log(JSON.stringify(result.getRowObjects())));`,
    log,
    createRequire(import.meta.url).resolve("@duckdb/node-api"),
  );
