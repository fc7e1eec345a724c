// Every pattern that this uses takes linear time: a repetition that can end in a mismatch is bounded, or stops where
// the next match could start.
import { hideArguments, hideRefused } from "./echoes.ts";
import { hidePairs } from "./pairs.ts";
import { hideShapes } from "./shapes.ts";
import { hideQuotedInput } from "./sql.ts";
import { hideInUrls } from "./urls.ts";

/** Most codes, IDs and names are one short word, in which there is nothing to find. */
const SHORT_WORD = /^(?:[A-Za-z\d]{0,12}|[\w.-]{0,7}|[A-Z_]*|[a-z]*)$/;

/**
 * Hides the input that well-known messages repeat, what is secret in URLs, values that follow a secret's name, and
 * secrets with a known shape. With `quotesInput`, what is quoted is hidden whatever the wording.
 */
export function scrub(text: string, quotesInput?: boolean): string {
  if (SHORT_WORD.test(text)) return text;
  if (!/[\s:=?'"«{<>/]/.test(text)) return hideShapes(text);
  return hidePairs(hideShapes(hideInUrls(hideRefused(hideQuotedInput(hideArguments(text), quotesInput)))));
}
