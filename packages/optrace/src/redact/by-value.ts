// Hiding values that are known to be secret or input, wherever a text repeats them.
import { quietly } from "../safe-read.ts";
import { REDACTED } from "./text.ts";

/** So many values are looked for in one report, which bounds its cost. */
export const MAX_VALUES = 500;

/** Servers cut what they repeat, so this much of a value's start is enough to know it by. */
const START = 12;

const isWordy = (char = ""): boolean => /[\p{L}\d_]/u.test(char);

function hideOne(text: string, value: string, isSecret: boolean): string {
  const start = value.slice(0, START);
  // A short value, or an ordinary word, is likely to be in the text by chance.
  const isCommon = !isSecret && /^(?:[A-Za-z][a-z]{0,7}|.{1,3}|\d{1,5})$/s.test(value);
  const needsBounds = value.length < (isSecret ? 6 : START);
  let kept = "";
  let from = 0;
  for (let at = text.indexOf(start); at >= 0;) {
    let end = at + start.length;
    while (end - at < value.length && text[end] === value[end - at]) end++;
    const before = text.slice(Math.max(0, at - 12), at);
    const isValue = isCommon
      ? /(?<!(?:column|relation|table|constraint|field|path|key) )["']$/i.test(before) &&
        before.endsWith(text[end] ?? " ")
      : !needsBounds || !(isWordy(text[at - 1]) || isWordy(text[end]));
    if (isValue && !(before.endsWith("[") && text.startsWith("redacted]", at))) {
      kept += text.slice(from, at) + REDACTED;
      from = end;
    }
    at = text.indexOf(start, end);
  }
  return kept + text.slice(from);
}

/** A function that hides these values, also as JSON and URLs write them. Input is hidden only where it is no chance word. */
export function hiding(values: Iterable<string>, areSecret: boolean): (text: string) => string {
  const forms = new Set<string>();
  for (const value of values)
    for (const form of [value, JSON.stringify(value).slice(1, -1), quietly(() => encodeURIComponent(value))])
      if (form?.trim()) forms.add(form);
  // Of two values with the same start, the one that a text holds must get its turn before the other cuts it short.
  const sorted = [...forms].sort((a, b) => b.length - a.length);
  return (text) => {
    const held = sorted.filter((value) => value.length <= text.length && text.includes(value));
    return [...held, ...sorted].reduce((rest, value) => hideOne(rest, value, areSecret), text);
  };
}

const isWord = (value: string): boolean => /^[a-z]+$/i.test(value);

/**
 * A value goes before the patterns, which might hide a part of it and leave the rest. A single word goes after them,
 * since it may be the very word that a pattern looks for.
 */
export function around(
  values: readonly string[],
  areSecret: boolean,
): (text: string, clean: (text: string) => string) => string {
  if (!values.length) return (text, clean) => clean(text);
  const before = hiding(
    values.filter((value) => !isWord(value)),
    areSecret,
  );
  const after = hiding(values.filter(isWord), areSecret);
  return (text, clean) => after(clean(before(text)));
}
