import { InvalidArgumentError, Option, type Command } from "commander";

/** Collects a flag that may be given several times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Adds the filters, and the flags that say where the logs are. */
export function withSharedFlags(command: Command): Command {
  return command
    .optionsGroup("Filters:")
    .option("--op <pattern>", 'passed through: "db.*", "a > b" (directly), "a >> b" (at any depth)', repeated)
    .option("--kind <kinds>", "has one of these Kinds, separated by commas", repeated)
    .option("--code <codes>", "has one of these codes, separated by commas", repeated)
    .option("--cause <names>", "has one of these root causes: TypeError, ECONNRESET", repeated)
    .option("--secondary <pattern>", 'has a secondary error through this Op: "*.undo"', repeated)
    .option("--severity <level>", "is at least debug, info, warn, error or fatal")
    .option("--unexpected", "has the code UNEXPECTED")
    .option("--where <name=value>", "has this field", repeated)
    .option("--line <key=value>", "its log line has this key: tenant=acme", repeated)
    .option("--grep <text>", "has this text in any message, in any case", repeated)
    .option("--since <time>", "from an age (2h, 7d) or a date (2026-03-01T14:30Z) on")
    .option("--until <time>", "before an age or a date")
    .optionsGroup("Logs:")
    .option("--key <name>", "the key that holds the record (default: err or error)")
    .option("--clickhouse <url>", "query ClickHouse, as CLICKHOUSE_USER with CLICKHOUSE_PASSWORD")
    .option("--table <name>", "its table (default: otel_logs)")
    .option("--body-column <name>", "the column with the JSON log line (default: Body)")
    .option("--time-column <name>", "the column with the time (default: Timestamp)")
    .optionsGroup("Options:");
}

/** Adds `--json` and `--csv`. */
export function withFormats(command: Command): Command {
  return command.addOption(new Option("--json", "print JSON").conflicts("csv")).option("--csv", "print CSV");
}

/** Parses `--limit`. */
export function positiveInteger(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number, 1 or more.");
}

/** Parses `--factor`. */
export function aboveOne(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 1) return Number(text);
  throw new InvalidArgumentError("It must be a number above 1.");
}
