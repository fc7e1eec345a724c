// A statement in a message. Knex puts it before the reason, on MySQL and SQLite with its values written in.
import { hideQuoted, quotesInput } from "./echoes.ts";
import { hide, REDACTED } from "./text.ts";

const STATEMENT =
  /(?<=^|: |\*\/ |\n|(?:query|statement|executing|sql):? ["`])\s{0,16}\(?(?:select\s(?:(?! - |: |\*\/ |\n\s{0,16}\(?select).)*?(?:\sfrom\s|[('$=])|(?:insert|replace|merge)\s(?:\w{1,16} ){0,2}into\s|update\s(?:\S{1,128}\s{1,16}){1,4}(?:set|inner|left|join)\s|delete\s(?:\S{1,128} )?from\s|with\s(?:recursive )?\S{1,128}\s(?:as\s|\()|call\s\S{1,128}\(|set\s\S{1,128} ?=|(?:create|alter)\s(?:table|user|role)\s)/is;

const STRING = /'(?:[^'\\]|\\.|'')*'?/gs;
const NUMBER = /(?<=[ (,=]-?)\d{3,}(?:\.\d+)?\b/g;
/** The dash before the reason, which no string holds and which reads like no minus. */
const STRING_OR_DASH =
  /'(?:[^'\\]|\\.)*'?| - (?=[A-Za-z])(?!\S{1,64} (?:where|from|and|or|as|limit|order|group|end)\b)/gs;
const STRING_AS_OPERAND = /([=<>(,] ?|\b(?:like|and|then|else) )'(?:[^'\\]|\\.|'')*'?/gis;

function reasonIn(statement: string): number {
  for (const { 0: found, index } of statement.matchAll(STRING_OR_DASH)) if (found === " - ") return index;
  return statement.length;
}

const withoutValues = (statement: string): string =>
  statement.replace(STRING, REDACTED).replace(NUMBER, REDACTED);

/** Hides a statement's values, and what the rest quotes if its wording or `isInput` says that it is input. */
export function hideQuotedInput(text: string, isInput?: boolean): string {
  const inProse = (prose: string): string => (isInput || quotesInput(prose) ? hideQuoted(prose) : prose);
  const start = text.search(STATEMENT);
  if (start < 0) return inProse(text);
  const end = start + reasonIn(text.slice(start));
  const head = text.slice(0, end);
  // What looked like a statement is, or runs on into, a message that quotes.
  if (quotesInput(head) || (isInput && (end === text.length || /["'«»{]/.test(text.slice(0, start)))))
    return withoutValues(hideQuoted(text));
  // The dash may have been a minus after all.
  return (
    text.slice(0, start) +
    withoutValues(head.slice(start)) +
    hide(inProse(text.slice(end)), STRING_AS_OPERAND)
  );
}
