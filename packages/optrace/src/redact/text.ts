// Basic operations on text that the other files of this folder share.
export const REDACTED = "[redacted]";

/** Unicode's controls, line separators and bidirectional controls. A class such as `\p{Cc}` would slow the import. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

const escape = (char: string): string =>
  char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Escapes whatever could start a new log line, drive a terminal or reorder the text around it. */
export const oneLine = (text: string): string =>
  text.search(UNPRINTABLE) < 0 ? text : text.replace(UNPRINTABLE, escape);

/** Replaces lone surrogates, which strict JSON readers and percent-encoding refuse. Older browsers lack the quick check. */
export const wellFormed = (text: string): string =>
  (text as { isWellFormed?(): boolean }).isWellFormed?.()
    ? text
    : text.replace(/[\ud800-\udfff]/gu, "\ufffd");

/** Keeps the first group of each match and hides the rest of it. */
export const hide = (text: string, pattern: RegExp): string => text.replace(pattern, `$1${REDACTED}`);
