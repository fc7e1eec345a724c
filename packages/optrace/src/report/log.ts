import { toOpError, withSecondary } from "../error/define/wrap.ts";
import { isOpError } from "../error/layer.ts";
import { describeForeign, operatorPolicy, readForeign } from "../foreign/describe.ts";
import { walk } from "../foreign/walk.ts";
import type { Severity } from "../kind.ts";
import { misuse } from "../misuse.ts";
import { fullBudget } from "../redact/budget.ts";
import { oneLine } from "../redact/text.ts";
import { redactFields } from "../redact/value.ts";
import { hasMethod, isError, quietly, read, tagOf } from "../safe-read.ts";
import { checkRecord } from "./check.ts";
import { type ErrorRecord, toRecord } from "./record.ts";

type LogMethod = (line: { err: ErrorRecord; [key: string]: unknown }, message: string) => unknown;

/** A leveled logger: pino, Fastify's, winston, `console`, or any whose methods take an object and then a message. */
export interface Logger {
  /** Logs errors of the severity `debug`. Without it, `info` does. */
  debug?: LogMethod;
  /** Logs errors of the severity `info`. Without it, `error` does. */
  info?: LogMethod;
  /** Logs errors of the severity `warn`. Without it, `warning` or `error` does. */
  warn?: LogMethod;
  /** Logs errors of the severity `error`, and any for which there is no other method. */
  error: LogMethod;
  /** Logs errors of the severity `fatal`. Without it, `crit` or `error` does. */
  fatal?: LogMethod;
}

/** More keys for a log line, such as `reqId` and `route`. They are redacted as fields are. */
export interface LogContext {
  /** The line's message. By default it is `explain(error)`. */
  readonly message?: string | undefined;
  readonly [key: string]: unknown;
}

/** The methods to try before `error`. `warning` and `crit` are syslog's names. */
const METHODS: Readonly<Record<Severity, readonly string[]>> = {
  debug: ["debug", "info"],
  info: ["info"],
  warn: ["warn", "warning"],
  error: [],
  fatal: ["fatal", "crit"],
};

interface Pino {
  child(bindings: object, options: object): Logger;
}

// pino's standard serializer takes whatever has a `message` for an Error, and would rewrite the record.
const KEEP_RECORD = { serializers: { err: (record: unknown): unknown => record } };

export const PINO_SERIALIZERS: symbol = /* @__PURE__ */ Symbol.for("pino.serializers");

/** The record that a logger is being given. Its serializer and hooks need not check that it is one. */
let beingLogged: ErrorRecord | undefined;

function write(logger: Logger, error: unknown, context: LogContext | undefined): unknown {
  if (!hasMethod(logger, "error")) throw misuse("a logger", "an object with an error method", logger);
  const err = toRecord(error);
  const level = METHODS[err.severity].find((name) => hasMethod(logger, name)) ?? "error";
  const { message, ...keys } = redactFields(context, fullBudget(), operatorPolicy()) ?? {};
  const msg = typeof message === "string" && message ? oneLine(message) : err.message;
  // The context must not overwrite the logger's own `level`.
  delete keys.level;
  // `level` names a method that is there, and each logger gets the arguments that it documents.
  const call = (target: object, ...args: unknown[]): unknown =>
    (target as Record<string, (...args: unknown[]) => unknown>)[level]!(...args);

  if (tagOf(logger) === "console")
    return call(
      logger,
      oneLine(JSON.stringify({ time: Date.now(), level: err.severity, ...keys, msg, err })),
    );
  // winston takes the message first, or else one object that holds it.
  if (read(logger, "transports")) return call(logger, { ...keys, message: msg, err });
  // Only pino has this symbol.
  const serializers = read(logger, PINO_SERIALIZERS);
  const wouldRewrite = serializers && !read(read(serializers, "err"), "keepsRecords");
  const target = wouldRewrite ? (logger as Logger & Pino).child({}, KEEP_RECORD) : logger;
  beingLogged = err;
  try {
    // Not a spread: V8 takes microseconds to add a key after one.
    return call(target, Object.assign(keys, { err }), msg);
  } finally {
    beingLogged = undefined;
  }
}

/** The last resort: one line to `console.error`, whatever the severity. Never throws. */
export function logToStderr(error: unknown, context: LogContext | undefined): void {
  const stderr = { [Symbol.toStringTag]: "console", error: (line: unknown) => console.error(line) };
  quietly(() => write(stderr, error, context));
}

/**
 * Writes one line at the error's severity, with the record under `err` and the context's keys beside it. Never throws:
 * if the logger does, the line goes to `console.error`, with the logger's failure as a secondary error.
 *
 * @example
 * logError(console, wrap(TimedOut(), "bank.charge"), { message: "charge failed", jobId: "j-42" });
 */
export function logError(logger: Logger, error: unknown, context?: LogContext): void {
  const rescue = (later: unknown): void => logToStderr(withSecondary(toOpError(error), later), context);
  try {
    const written = write(logger, error, context);
    if (written instanceof Promise) written.catch(rescue);
  } catch (later) {
    rescue(later);
  }
}

// The rest is for the pino and winston adapters, where an application passes errors straight to its logger.

function isRecord(value: unknown): value is ErrorRecord {
  if (read(value, "v") !== 1 || isError(value)) return false;
  if (value === beingLogged) return true;
  try {
    checkRecord(value);
    return true;
  } catch {
    return false;
  }
}

/** The record of an error. A record is returned as it is. */
export const asRecord = (error: unknown): ErrorRecord => (isRecord(error) ? error : toRecord(error));

/** The errors among a line's own keys: every Error, and whatever is under `err`. */
export function errorsIn(line: object): [key: string, error: unknown][] {
  return Object.keys(line)
    .map((key): [string, unknown] => [key, read(line, key)])
    .filter(([key, value]) => (key === "err" ? value != null && !isRecord(value) : isError(value)));
}

/** A copy of the line with a record for each of those errors. */
export const withRecords = (line: object, errors: readonly [string, unknown][]): object => ({
  ...line,
  ...Object.fromEntries(errors.map(([key, error]) => [key, toRecord(error)])),
});

/** The text, with the error's scrubbed message wherever it quotes the raw one. */
export function withoutRawMessage(text: string, error: unknown): string {
  const raw = typeof error === "string" ? error : read(error, "message");
  if (typeof raw !== "string" || !raw || isOpError(error) || !text.includes(raw)) return text;
  const related = walk(error).map(({ value }) => value);
  return text
    .split(raw)
    .join(describeForeign(readForeign(error, false), fullBudget(), operatorPolicy([], related)).message);
}
