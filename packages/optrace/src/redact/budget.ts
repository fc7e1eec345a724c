import { quietly } from "../safe-read.ts";
import { shared } from "../settings.ts";
import { REDACTED } from "./text.ts";

/** How much was left out of a record to keep it within its limits. */
export interface Truncation {
  errors?: number;
  ops?: number;
  values?: number;
  characters?: number;
}

/** The room that one report has. `values` is used up as it is written. */
export interface Budget {
  /** The longest text. */
  readonly text: number;
  /** How many more field values may be written. */
  values: number;
  /** The most errors, and the most Ops in one stack. */
  readonly items: number;
  /** How many characters of long texts have been read. */
  read?: number;
  cut?: Truncation;
}

export const fullBudget = (): Budget => ({ text: 8192, values: 10_000, items: 1000 });

/** A text up to this length is short. Once so many characters of longer ones are read, the rest are cut unread. */
const SHORT = 100;
const MAX_READ = 2 ** 21;

export function noteCut(budget: Budget, what: keyof Truncation, count: number): void {
  const cut = (budget.cut ??= {});
  cut[what] = (cut[what] ?? 0) + count;
}

let inOwnScrub = false;

/** The text after the program's own `scrub`. One that throws, gives no text or describes an error itself withholds it. */
function ownScrub(text: string): string {
  const { scrub } = shared;
  if (!scrub) return text;
  if (inOwnScrub) return REDACTED;
  inOwnScrub = true;
  const scrubbed = quietly(() => scrub(text));
  inOwnScrub = false;
  return typeof scrubbed === "string" ? scrubbed : REDACTED;
}

/**
 * Cleans a text and cuts its middle out, down to `max`: the reason is often last. Cleaning comes first, since half
 * a secret no longer looks like one. Lone surrogates are replaced: strict JSON readers refuse them.
 */
export function fitText(
  text: string,
  budget: Budget,
  clean?: (text: string) => string,
  max: number = budget.text,
): string {
  let fitted = text;
  let unread = 0;
  if (clean) {
    const { read = 0 } = budget;
    // An end can be judged only after all that comes before it. Half of the room is kept for the texts that follow.
    const reach = read > MAX_READ ? SHORT : Math.max(max + 16_384, MAX_READ / 2 - read);
    if (text.length > SHORT) budget.read = read + Math.min(text.length, reach);
    if (text.length > reach) {
      // The mark tells `clean` that a secret may have lost its end.
      fitted = `${read > MAX_READ ? "" : text.slice(0, max + 16_384)}…`;
      unread = text.length - fitted.length + 1;
    }
    fitted = ownScrub(quietly(() => clean(fitted)) ?? REDACTED);
  }
  const over = unread + Math.max(0, fitted.length - max - (unread && 1));
  if (over) noteCut(budget, "characters", over);
  if (fitted.length > max) {
    const end = unread ? 0 : max >> 2;
    fitted = `${fitted.slice(0, max - end)}…${fitted.slice(fitted.length - end)}`;
  }
  // Older browsers lack the method.
  return (fitted as { isWellFormed?(): boolean }).isWellFormed?.()
    ? fitted
    : fitted.replace(/\p{Cs}/gu, "\ufffd");
}

/** As `fitText`, for a key or an error's name. One of letters alone was written by a programmer. */
export const fitName = (name: string, budget: Budget, clean?: (text: string) => string): string =>
  name.length <= budget.text && /^[a-z_]{0,31}$/i.test(name) ? name : fitText(name, budget, clean);
