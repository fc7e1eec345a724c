// Finds the log line inside an entry of an export, by its structure alone.
import { isObject, objectIn, valueAt, type JsonObject } from "../json.ts";
import type { Path } from "../query/keys.ts";
import { isRecord } from "./plain.ts";
import { printedKey } from "./printed.ts";

/** Steps on the way to a line, beside keys: to each item of a list, and into the JSON that a text holds. */
export const each = Symbol("each");
export const parse = Symbol("parse");
export type Step = string | typeof each | typeof parse;

/**
 * The way to a line. The surest is one with a `record`; `bare` is a record without a line; a `line` merely looks like
 * one; and `text` is where a platform would have one.
 */
export interface Find {
  steps: Step[];
  what: "record" | "bare" | "line" | "text";
}

export const isSure = ({ what }: Pick<Find, "what">): boolean => what === "record" || what === "bare";

const deepest = 12;
const mostItems = 200;
const signs = [
  /^(level|severity(Text)?)$/,
  /^@?(msg|message|body)$/,
  /^(@?time(stamp|UnixNano)?|ts)$/,
  /^(err|error)$/,
  /^req(uest)?_?id$/i,
];

const isLineLike = (object: JsonObject): boolean =>
  signs.filter((sign) => Object.keys(object).some((key) => sign.test(key))).length >= 2;

/** The lines in a value: those with a record if there are any, or else the innermost that look like lines. */
export function search(value: unknown, recordPaths: readonly Path[], steps: Step[] = []): Find[] {
  if (steps.length > deepest) return [];
  const into = (inner: unknown, step: Step): Find[] => {
    // `--key a.b` also means `b` in the text under `a`.
    const rests = recordPaths.flatMap(([first, ...rest]) =>
      first === step && rest.length > 0 ? [rest] : [],
    );
    return search(inner, [...recordPaths, ...rests], [...steps, step]);
  };
  if (typeof value === "string") {
    const object = objectIn(value);
    if (!object) return [];
    const isBare = isRecord(object) && recordPaths.every((path) => path.length > 0);
    return isBare ? [{ steps: [...steps, parse], what: "bare" }] : into(object, parse);
  }
  if (Array.isArray(value))
    return steps.includes(parse) ? [] : best(value.slice(0, mostItems).flatMap((item) => into(item, each)));
  if (!isObject(value)) return [];
  if (recordPaths.some((path) => isRecord(valueAt(value, path)))) return [{ steps, what: "record" }];
  if (isRecord(value)) return [];

  const inner = best(Object.entries(value).flatMap(([key, item]) => into(item, key))).filter(
    ({ steps: all, what }) => {
      const [key, next] = all.slice(steps.length);
      if (key === "err" || key === "error") return what === "bare";
      // No platform's wrapper has pino's `msg`. What such a line holds, it quotes.
      if ("msg" in value) return key === "msg" && isSure({ what });
      if (!("level" in value)) return true;
      return !all.slice(steps.length).includes(each) && (isSure({ what }) || next === parse);
    },
  );
  if (inner.length > 0) return inner;
  const printed = printedKey(value, steps.length > 0 && steps.at(-1) !== parse);
  if (printed !== undefined) return [{ steps: [...steps, printed, parse], what: "text" }];
  return isLineLike(value) ? [{ steps, what: "line" }] : [];
}

function best(finds: Find[]): Find[] {
  const sure = finds.filter(isSure);
  return sure.length > 0 ? sure : finds;
}

/** The `--key` for a record in this entry, counted from the innermost JSON text that holds it. */
export function keyOfRecord(entry: string): string | undefined {
  const pending: [unknown, string[]][] = [[objectIn(entry), []]];
  for (const [value, path] of pending) {
    if (isRecord(value)) return path.join(".") || ".";
    if (typeof value === "string") pending.push([objectIn(value), []]);
    else if (isObject(value))
      for (const key of Object.keys(value)) pending.push([value[key], [...path, key]]);
  }
  return undefined;
}
