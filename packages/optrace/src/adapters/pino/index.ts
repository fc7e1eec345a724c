import { explain } from "../../error/explain.ts";
import { isObject } from "../../safe-read.ts";
import type { ErrorRecord } from "../../report/record.ts";
import { asRecord, errorsIn, isError, withoutRawMessage, withRecords } from "../../report/logged.ts";

/** pino's `serializers` option. `err` writes any error as its record, and leaves a record, or null, as it is. */
export const serializers: { readonly err: (error: unknown) => ErrorRecord | null | undefined } = {
  err: (error) => (error == null ? error : asRecord(error)),
};

function safeArguments([first, ...rest]: readonly unknown[]): unknown[] {
  const text = (errors: readonly unknown[]): unknown[] =>
    rest.map((arg) => {
      if (isError(arg)) return explain(arg);
      return typeof arg === "string" ? errors.reduce(withoutRawMessage, arg) : arg;
    });
  // pino puts the error under its own `errorKey`, where the serializer finds it.
  if (isError(first)) return rest[0] === undefined ? [first, explain(first)] : [first, ...text([first])];
  const errors = isObject(first) ? errorsIn(first) : [];
  if (!isObject(first) || !errors.length) return [first, ...text([])];
  return [withRecords(first, errors), ...text(errors.map(([, error]) => error))];
}

/**
 * pino's `hooks` option. pino copies an error's raw message into `msg`, which no serializer sees: this hook scrubs it.
 * It also writes an Error under any other top-level key as a record, and one given for `%s` as `explain` does.
 */
export const hooks: {
  readonly logMethod: <Args extends unknown[]>(
    this: unknown,
    args: Args,
    method: (...args: Args) => void,
  ) => void;
} = {
  logMethod(args, method) {
    // Each argument keeps its place, and pino takes any value in each.
    method.apply(this, safeArguments(args) as typeof args);
  },
};
