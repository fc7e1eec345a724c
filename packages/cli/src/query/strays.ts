// Errors that are not records: whatever a service logs where it does not use the library, or its serializer.
import { texts } from "../json.ts";
import { counted, grouped } from "../output/text.ts";
import { sum, type Counted } from "./count.ts";
import type { Scan, Sql } from "./engine.ts";
import { gist } from "./gist.ts";
import { platform, usual, type Path } from "./keys.ts";

/** One sort of error that is not a record. */
export interface Stray {
  /** Its code or class; empty if the line has only a message. */
  name: string;
  gist: string;
  /** Why the record is missing, where that is known. */
  lost?: "serializer" | "otel" | "crash";
}

/** pino's numbers, with the custom levels between them, and the names of winston, syslog and the platforms. */
const levels = {
  debug: "[12][0-9]|trace|debug|verbose|silly",
  info: "3[0-9]|info|http|notice",
  warn: "4[0-9]|warn|warning",
  error: "5[0-9]|error|err",
  fatal: "6[0-9]|fatal|crit|critical|alert|emerg|emergency",
};

const level = (scan: Scan): Sql => scan.entry(usual.level, platform.level);
const isAt = (scan: Scan, names: string): Sql => scan.matches(level(scan), `(?i)^(${names})$`);

/** The keys that `--key` names, beside the usual ones. */
const ownKeys = ({ recordPaths }: Scan): Path[] =>
  recordPaths.filter((path) => path.length > 0 && !/^err(or)?$/.test(path.join(".")));
const errorKeys = (scan: Scan): Path[] => [...ownKeys(scan), ["err"], ["error"]];

/** Whether the line, or what wraps it, has the level of an error. */
export function isHigh(scan: Scan): Sql {
  return `CASE WHEN ${level(scan)} IN ('30', 'info') THEN false ELSE ${isAt(scan, `${levels.error}|${levels.fatal}`)} END`;
}

/** Whether a JSON line without a record holds an error, as a logger, OpenTelemetry or Lambda writes one, or was logged as one. */
export function isStray(scan: Scan): Sql {
  const error = scan.rare.entry(
    [...errorKeys(scan), ["exception.type"], ["exception.message"], ["errorMessage"]],
    [],
  );
  const signs = [
    `${scan.line} LIKE '%rr%'`,
    `${scan.line} LIKE '%xception.%'`,
    ...ownKeys(scan).map((path) => scan.holds(/\w*$/.exec(path.join("."))?.[0] ?? "")),
  ];
  return `CASE WHEN ${isHigh(scan)} THEN true
    WHEN ${signs.join(" OR ")} THEN ${error} NOT IN ('', 'false', '0', '[]') ELSE false END`;
}

/** The line's level as a severity; `error` if it has none. */
export function lineSeverity(scan: Scan): Sql {
  const cases = Object.entries(levels).map(([name, all]) => `WHEN ${isAt(scan, all)} THEN '${name}'`);
  return `CASE ${cases.join(" ")} ELSE 'error' END`;
}

/** What `strayOf` reads, of a JSON line or of the text in a wrapper. */
export function strayKey(scan: Scan): Sql {
  const { entry } = scan.rare;
  const under = (...keys: string[]): Path[] =>
    keys.flatMap((key) => errorKeys(scan).map((at) => [...at, key]));
  const name = entry([...under("type", "name"), ["exception.type"], ["errorType"]], []);
  const whole = entry(errorKeys(scan), []);
  const message = `coalesce(${entry([...under("message"), ["exception.message"], ["errorMessage"]], [])},
    CASE WHEN ${scan.isObject} THEN CASE WHEN ${whole} NOT LIKE '{%' AND ${whole} <> 'true' THEN ${whole} END ELSE ${scan.prefixed} END,
    ${entry([...platform.message, ["textPayload"]])})`;
  const more = [under("code"), under("kind"), [["exception.type"]]].map((paths) => entry(paths, []));
  return scan.json([name, gist(scan, message, name), ...more]);
}

/** What `strayOf` reads, of the line of text with which Node begins an uncaught error; NULL for any other text. */
export function crashKey(scan: Scan): Sql {
  const start = String.raw`^(?:\S.{0,100}?[ \t])??`;
  const name = scan.extract(scan.prefixed, String.raw`${start}((?:[A-Z]\w*)?Error)(?: \[\w+\])?: `);
  const message = scan.extract(scan.prefixed, String.raw`Error(?: \[\w+\])?: (.*)`);
  return `CASE WHEN ${name} IS NOT NULL THEN ${scan.json([name, gist(scan, message, name)])} END`;
}

export function strayOf(key: string): Stray {
  const [name, text, code, kind, exception] = texts(key);
  const stray = { name: code ?? name ?? "", gist: text ?? "" };
  if (name === "OpError" || (code && kind)) return { ...stray, lost: "serializer" };
  // The instrumentation keeps of a record its code and its message, in which the code follows the Ops.
  return exception && /^[A-Z][A-Z_\d]*$/.test(exception) && /(^|: )[A-Z_#]+:/.test(stray.gist)
    ? { ...stray, lost: "otel" }
    : stray;
}

const advice = {
  serializer: (count: number): string =>
    `${counted(count, "OpError")} logged without the serializer, and so without a record. ` +
    `Give pino the serializers and hooks of "optrace/pino", or winston the errorFormat() of "optrace/winston"`,
  otel: (count: number): string =>
    `${counted(count, "error")} whose record OpenTelemetry's instrumentation dropped. ` +
    `It sends nothing that is under pino's errorKey: give that another name than "err", as docs/clickhouse.md shows`,
  crash: (count: number): string => `${counted(count, "error")} in plain text, as Node prints a crash`,
  plain: (count: number): string =>
    `${counted(count, "error")} without a record, which no count includes. Log errors with logError, or a serializer`,
};

/** A note for each reason that errors have no record, with the most frequent of them. */
export function strayNotes(strays: readonly Counted<Stray>[]): string[] {
  return Object.entries(advice).flatMap(([reason, say]) => {
    const some = strays.filter(({ key }) => (key.lost ?? "plain") === reason);
    const lines = some
      .slice(0, 3)
      .map(
        ({ key, count }) => `${grouped(count)} × ${[key.name, key.gist].filter(Boolean).join(": ") || "?"}`,
      );
    if (some.length > 3) lines.push(`and ${counted(some.length - 3, "other sort")}`);
    return some.length > 0 ? [[`${say(sum(some))}:`, ...lines].join("\n")] : [];
  });
}
