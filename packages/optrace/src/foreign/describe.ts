// What operators see of a foreign error, and the redaction policy of their reports.
import { type Budget, fitName, fitText } from "../redact/budget.ts";
import { type RedactionPolicy, type JsonObject, redact, redactFields } from "../redact/value.ts";
import { secretsIn } from "../redact/known-values.ts";
import { preciseRedactors, type TextRedactors } from "../redact/precise.ts";
import { hidesValue } from "../redact/secret-names.ts";
import { REDACTED } from "../redact/text.ts";
import { hasMethod, isObject, quietly, read } from "../safe-read.ts";
import { foreignChildren, isList, walk } from "./walk.ts";
import { type Properties, propertiesOf, type PropertyReader } from "./properties.ts";
import { fitFrames, readFrames } from "./frames.ts";

/** The only properties of a foreign error that are logged, beside its name and message. Others may hold a request, a row or a password. */
const LOGGED_PROPERTIES = [
  "code",
  "errorCode",
  "errno",
  "sqlState",
  "syscall",
  "signal",
  "path",
  "address",
  "port",
  "severity",
  "constraint",
  "table",
  "column",
  "type",
  "status",
  "errcode",
  "originalCode",
  "exitCode",
  "class",
  "requestId",
  "retryAfterMs",
  "title",
] satisfies (keyof Properties)[];

/** A value that is no OpError, as operators see it. */
export interface ForeignEntry {
  name: string;
  message: string;
  /** Its allow-listed properties, such as `code` and `constraint`. */
  props?: JsonObject;
  /** The engine's stack, innermost first. */
  frames?: string[];
}

export type OperatorPolicy = Required<RedactionPolicy> & TextRedactors;

/** What is worked out once for a whole report. */
interface Report {
  readonly secrets: () => string[];
  readonly keysOf: (value: object) => readonly string[];
}

/** Listing the keys of an object that has thousands takes milliseconds, and a large report reads it several times. */
const WIDE = 500;

const MAX_CAUSES_IN_FIELD = 8;

/** An object with no message is described by its keys, never by its values. */
function messageOf(error: unknown, message: unknown): string {
  if (isList(error) || typeof error === "function") return "";
  if (!isObject(error)) return String(error);
  return typeof message === "string" ? message : `{${quietly(() => Object.keys(error).join(", ")) ?? ""}}`;
}

/** What a report takes from a foreign error, before it is redacted and cut. */
export interface ForeignReading {
  readonly error: unknown;
  readonly name: unknown;
  /** Undefined for an error that has its own `redact`. */
  readonly properties: Properties | undefined;
  readonly frames: readonly string[] | undefined;
}

/** Reads the allow-listed properties of any thrown value. Never throws or writes to it. */
export function readForeign(
  error: unknown,
  withFrames = true,
  readProperties: PropertyReader = propertiesOf,
): ForeignReading {
  const name = isList(error) ? "Array" : read(error, "name");
  const redactsItself = hasMethod(error, "redact");
  return {
    error,
    name,
    properties: redactsItself ? undefined : readProperties(error),
    // Reading an OpError's stack describes its fields, which would recurse if this error is in one of them.
    frames: withFrames && name !== "OpError" ? readFrames(error) : undefined,
  };
}

export function describeForeign(
  { error, name, properties, frames }: ForeignReading,
  budget: Budget,
  policy: OperatorPolicy,
  parents?: unknown[],
): ForeignEntry {
  const entry: ForeignEntry = {
    name: typeof name === "string" ? fitName(name, budget, policy.redactText) : typeof error,
    message: REDACTED,
  };
  let props: JsonObject | undefined;
  if (!properties) props = redactFields(error, budget, policy, parents);
  else {
    for (const key of LOGGED_PROPERTIES) {
      const value = properties[key];
      if (value !== undefined) (props ??= {})[key] = redact(value, budget, policy);
    }
    const message = messageOf(error, properties.message);
    entry.message = fitText(message, budget, (text) => policy.redactMessage(text, error));
  }
  if (props) entry.props = props;
  if (frames) entry.frames = fitFrames(frames, budget, policy.redactText)!;
  return entry;
}

/** An error inside a field. The reason is often only in a cause or a member, so the first of those are shown too. */
function describeInField(error: object, budget: Budget, report: Report, parents?: unknown[]): JsonObject {
  const count = 1 + Math.min(MAX_CAUSES_IN_FIELD, budget.items);
  const errors = walk(error, foreignChildren, false, { after: count, skipped: 0 })
    .slice(0, count)
    .map(({ value }) => value);
  const policy = policyWith(report, errors);
  const [own, ...causes] = errors.map((value, index): JsonObject => {
    const { props, ...entry } = index
      ? describeForeign(readForeign(value, false), budget, policy, parents)
      : describeForeign(readForeign(value), budget, policy);
    budget.values--;
    return { ...entry, ...props };
  });
  return causes.length ? { ...own, causes } : own!;
}

/** The search for secrets and input is put off until there is a text to hide them in. Many errors have none. */
function policyWith(report: Report, errors: readonly unknown[]): OperatorPolicy {
  let made: TextRedactors | undefined;
  const redactors = (): TextRedactors => (made ??= preciseRedactors(report.secrets(), errors));
  return {
    hidesValue,
    keysOf: report.keysOf,
    redactText: (text) => redactors().redactText(text),
    redactMessage: (text, error) => redactors().redactMessage(text, error),
    describeError: (error, budget, parents) => describeInField(error, budget, report, parents),
  };
}

/**
 * What operators may see in one report. Wherever a text repeats them, it also hides the secrets in these `fields` and
 * the input that these foreign `errors` hold.
 */
export function operatorPolicy(
  fields: readonly unknown[] = [],
  errors: readonly unknown[] = [],
): OperatorPolicy {
  let secrets: string[] | undefined;
  let wide: Map<object, string[]> | undefined;
  function keysOf(value: object): string[] {
    const keys = wide?.get(value) ?? Object.keys(value);
    if (keys.length > WIDE) (wide ??= new Map()).set(value, keys);
    return keys;
  }
  return policyWith({ secrets: () => (secrets ??= secretsIn(fields, keysOf)), keysOf }, errors);
}
