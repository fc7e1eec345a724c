import { explain } from "../../error/explain.ts";
import { toRecord } from "../../report/record.ts";
import { isPlain } from "../../report/shape.ts";
import { errorsIn, isError, withoutRawMessage, withRecords } from "../../report/logged.ts";
import { fromChildCopy, fromError, isChildCopy, type Line, withoutPropertiesOf } from "./flattened.ts";

/** Where winston keeps the arguments after the message. `format.splat()` merges them into the line once more. */
const SPLAT = Symbol.for("splat");
const PLACEHOLDER = /%[scdjifoO%]/;

function safeArgument(arg: unknown, interpolated: boolean): unknown {
  if (isError(arg)) return interpolated ? explain(arg) : { err: toRecord(arg) };
  const errors = isPlain(arg) ? errorsIn(arg) : [];
  return isPlain(arg) && errors.length ? withRecords(arg, errors) : arg;
}

function rewrite(given: Line): Line {
  if (isError(given)) return fromError(given);
  const splat = given[SPLAT];
  if (!splat && isChildCopy(given)) return fromChildCopy(given);

  const args: unknown[] = Array.isArray(splat) ? splat : [];
  const [first] = args;
  // winston merges the first argument unless the message has a placeholder. The error's own text may add one after that.
  const interpolated =
    !("stack" in given) && typeof given.message === "string" && PLACEHOLDER.test(given.message);
  const merged = isError(first) && !interpolated;
  const rest = merged ? withoutPropertiesOf(first, given) : given;
  const keyed = errorsIn(rest).filter(([key]) => key !== "message");
  const line: Line = { ...withRecords(rest, keyed) };

  const loose = [given.message, ...args].filter(isError);
  if (loose.length) line.err ??= toRecord(loose[0]);
  if (isError(line.message)) line.message = explain(line.message);
  const errors = [...loose, ...keyed.map(([, error]) => error)];
  for (const key of ["message", "stack"]) {
    const text = line[key];
    if (typeof text === "string") line[key] = errors.reduce(withoutRawMessage, text);
  }
  if (args.length) line[SPLAT] = args.slice(merged ? 1 : 0).map((arg) => safeArgument(arg, interpolated));
  return line;
}

/**
 * A winston format that writes each error as its record, under `err` or the key that it was given under, and takes out
 * the raw message, stack and properties that winston merged into the line. It goes first, in place of `format.errors()`.
 */
export function errorFormat(): {
  transform<Info extends { level: string; message: unknown }>(info: Info): Info;
} {
  // The line keeps its level and has a message, which is all that winston's type says of it.
  return { transform: (info) => rewrite(info) as typeof info };
}
