import { REDACTED } from "./text.ts";

/**
 * Hides the `value` (a sticky pattern) after each match of `head` (a global one) that `applies`.
 * The value is read only then, so that a harmless head costs no look at the text after it.
 */
export function hideAfter(
  text: string,
  head: RegExp,
  value: RegExp,
  applies: (match: RegExpExecArray) => boolean = () => true,
): string {
  let kept = "";
  let from = 0;
  head.lastIndex = 0;
  for (let match; (match = head.exec(text));) {
    const start = (value.lastIndex = head.lastIndex);
    if (!applies(match) || text.startsWith(REDACTED, start) || !value.test(text)) continue;
    kept += text.slice(from, start) + REDACTED;
    head.lastIndex = from = value.lastIndex;
  }
  return kept + text.slice(from);
}
