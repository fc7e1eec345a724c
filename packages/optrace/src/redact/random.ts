// Keys with no prefix and no name, which only their randomness gives away.
import { REDACTED } from "./text.ts";

/** A long word in any of the alphabets of base 64. */
const WORD = /(?<![\w+/-])[\w+/-]{32,}/g;
const RUN = /(?<![a-z\d])[a-z\d]{32,}/gi;

/** What comes before an ID or a checksum, which is as random as a key, and the prefixes of well-known IDs. */
const LABEL =
  /(?:(?:req(?:uest)?|trace|correlation|message|event|file|document|upload|version|host|cf|amz)[ _-]?id(?:-2)?|etag|checksum|digest)["']?[:=]? ?["']?$/i;
const ID = /^(?:sha\d{1,3}-|(?:cs_(?:test|live)|req|msg|resp|evt)_[a-zA-Z\d]+$)/;

const count = (text: string, pattern: RegExp): number => text.split(pattern).length - 1;

/** Of both cases, and with digits all through it. */
const isMixed = (run: string): boolean => /[a-z]/.test(run) && /[A-Z]/.test(run) && count(run, /\d+/) > 2;

/** Base 64 changes between cases and digits far more often than a path or a name does. */
const isBase64 = (word: string): boolean =>
  !/^(?:\/|[a-z]{2,16}[_/-])/.test(word) &&
  count(word, /[a-z][A-Z]/) * 12 >= word.length &&
  count(word, /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/) * 3.5 >= word.length;

/** For messages only: in a field, the program chose to show it, and it may well be an ID. */
export const hideRandom = (text: string): string =>
  text.replace(WORD, (word, at: number) => {
    if (ID.test(word) || LABEL.test(text.slice(Math.max(0, at - 24), at))) return word;
    const rest = word.replace(RUN, (run) => (isMixed(run) ? REDACTED : run));
    return isBase64(word) ? REDACTED : rest;
  });

const CAMEL_CASE = /^[A-Za-z][a-z]{2,}\d*(?:[A-Z][a-z]{2,}\d*)+$/;

/** True for a value that starts as a generated key does: 12 characters of both cases and digits, or 32 of hex. */
export function looksLikeKey(value: string): boolean {
  const word = /^["']?([\w+=-]{12,64})/.exec(value)?.[1] ?? "";
  return (
    !ID.test(word) &&
    !CAMEL_CASE.test(word) &&
    word
      .split(/[_-]/)
      .some((part) => /^(?:[\da-f]{32}|(?=.*[a-z])(?=.*[A-Z])(?=.*\d[a-zA-Z]).{12})/.test(part))
  );
}
