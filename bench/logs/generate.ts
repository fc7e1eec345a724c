import { closeSync, openSync, writeSync } from "node:fs";

const failures = [
  ["BAD_ZIP", "invalid_argument", "info", ["http.login", "login.validate"]],
  ["GEO_DOWN", "unavailable", "warn", ["http.login", "login.validate", "geo.lookup"]],
  ["NO_USER", "not_found", "info", ["http.login", "login.validate", "db.user"]],
  ["TITLE_TAKEN", "already_exists", "info", ["http.create", "vault.create", "db.insert"]],
  ["FORBIDDEN", "permission_denied", "info", ["http.read", "vault.read", "acl.check"]],
  ["UNEXPECTED", "internal", "error", ["http.read", "vault.read", "db.select"]],
  ["TIMED_OUT", "deadline_exceeded", "warn", ["job.sync", "geo.lookup"]],
] as const;

const timeOf = (n: number): number => 1766000000000 + n * 50;

/**
 * Line `n` of the log: every second one is an error, and the same `n` always gives the same line. The field `user`
 * has up to a million values, and an unexpected error has a cause.
 */
function line(n: number): string {
  const mixed = Math.imul(n, 2654435761) >>> 8;
  const head = `{"level":30,"time":${timeOf(n)},"reqId":"r-${n}","tenant":"t${mixed % 11}"`;
  const failure = failures[mixed % failures.length];
  if (n % 2 === 0 || !failure) return `${head},"msg":"request done","ms":${mixed % 90}}`;
  const [code, kind, severity, ops] = failure;
  const message = `${ops.join(": ")}: ${code}`;
  const fields = { zip: 22000 + (mixed % 500), user: (n >> 1) % 1e6 };
  const cause = { name: "Error", message: `connection ${mixed % 20} was closed`, parent: 0, role: "cause" };
  const tree = code === "UNEXPECTED" ? [{ code, kind, severity, message: "", ops }, cause] : undefined;
  return `${head},"err":${JSON.stringify({ v: 1, code, kind, severity, ops, message, fields, tree })}}`;
}

const iso = (n: number): string => new Date(timeOf(n)).toISOString();

/** A way to store the lines: what comes first, each line as it is stored, and what comes last. */
export type Form = readonly [start: string, wrap: (line: string, n: number) => string, end?: string];

export const forms = {
  plain: ["", (text) => text],
  "docker compose prefixes": ["", (text) => `api-1  | ${text}`],
  "CRI prefixes": ["", (text, n) => `${iso(n)} stdout F ${text}`],
  "Docker's json-file": [
    "",
    (text, n) => JSON.stringify({ log: `${text}\n`, stream: "stdout", time: iso(n) }),
  ],
  "a JSON string in a key": [
    "",
    (text, n) => JSON.stringify({ labels: { app: "api" }, line: text, timestamp: iso(n) }),
  ],
  "a CSV column": ["@timestamp,@message\n", (text, n) => `${iso(n)},"${text.replaceAll('"', '""')}"`],
  "one document with an array": [
    '{"events":[\n',
    (text, n) => `${n > 0 ? "," : ""}${JSON.stringify({ timestamp: timeOf(n), message: text })}`,
    "]}\n",
  ],
} satisfies Record<string, Form>;

/** Writes a log of `lines` lines in pino's shape. */
export function generate(path: string, lines: number, [start, wrap, end = ""]: Form = forms.plain): void {
  const file = openSync(path, "w");
  writeSync(file, start);
  for (let from = 0; from < lines; from += 10_000) {
    const batch = Array.from({ length: Math.min(10_000, lines - from) }, (_, i) =>
      wrap(line(from + i), from + i),
    );
    writeSync(file, `${batch.join("\n")}\n`);
  }
  writeSync(file, end);
  closeSync(file);
}
