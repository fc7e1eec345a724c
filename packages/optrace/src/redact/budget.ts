// The size limits of one report, and how a text is redacted and cut to fit them.
import { quietly } from "../safe-read.ts";
import { shared } from "../settings.ts";
import { REDACTED, wellFormed } from "./text.ts";

/** How much was left out of a record to keep it within its limits. */
export interface Truncation {
  errors?: number;
  ops?: number;
  values?: number;
  characters?: number;
}

/** The limits of one report. `values` and `work` are used up as it is written. */
export interface Budget {
  /** The longest text. */
  readonly text: number;
  /** How many more field values may be written. */
  values: number;
  /** The most errors, and the most Ops in one stack. */
  readonly items: number;
  /** How many more characters may be read or written. Below zero, long texts and further values are dropped. */
  work: number;
  /** A draft only shows how large a report would be. Its texts are not redacted, so it must never be shown. */
  readonly isDraft?: boolean;
  /** Fits a text that may be too long to read whole. Without it, every text is read whole. */
  readonly fitLong?: typeof fitLongText;
  cut?: Truncation;
}

/** For a report whose texts are quick to redact. It keeps `fitLongText` out of a small bundle. */
export const plainBudget = (): Budget => ({ text: 8192, values: 10_000, items: 1000, work: 2 ** 21 });

export const fullBudget = (): Budget => Object.assign(plainBudget(), { fitLong: fitLongText });

/** A text of this length is shown even when the work is used up. */
const SHORT = 100;
/** How far past the kept part a text is read. No pattern looks further ahead than this, except for a closing quote. */
const LOOKAHEAD = 1100;

export function noteCut(budget: Budget, what: keyof Truncation, count: number): void {
  const cut = (budget.cut ??= {});
  cut[what] = (cut[what] ?? 0) + count;
}

let isInConfiguredScrub = false;

/** Applies the `scrub` of `configure`. If it throws, returns no string or calls back into here, the text is hidden. */
function configuredScrub(text: string): string {
  const { scrub } = shared;
  if (!scrub) return text;
  if (isInConfiguredScrub) return REDACTED;
  isInConfiguredScrub = true;
  const scrubbed = quietly(() => scrub(text));
  isInConfiguredScrub = false;
  return typeof scrubbed === "string" ? scrubbed : REDACTED;
}

type Redactor = (text: string) => string;

function redacted(text: string, budget: Budget, redactText: Redactor): string {
  budget.work -= text.length + '"",'.length;
  return budget.isDraft ? text : configuredScrub(quietly(() => redactText(text)) ?? REDACTED);
}

/** The redacted start of a text that is too long to read whole. */
function redactedStart(text: string, budget: Budget, redactText: Redactor, max: number): string {
  // The `…` tells the patterns that a secret may have lost its end.
  const start = `${text.slice(0, max + LOOKAHEAD)}…`;
  const shown = redacted(start, budget, redactText);
  // Hiding can shorten the text so much that the cut comes into view, and with it half a secret.
  let same = 0;
  while (
    same < LOOKAHEAD &&
    shown.charCodeAt(shown.length - 1 - same) === start.charCodeAt(start.length - 1 - same)
  )
    same++;
  // The words that were not read may say that what is quoted here is input.
  return shown.slice(0, shown.length - same).replace(/(?<!\w)["'`«»{].*/s, REDACTED);
}

/**
 * Redacts a text, then cuts out its middle to fit `max`: the reason is often last. Redaction comes first, since half
 * a secret no longer looks like one.
 */
export function fitText(
  text: string,
  budget: Budget,
  redactText?: Redactor,
  max: number = budget.text,
): string {
  if (!redactText) return cutMiddle(text, budget, max);
  if (budget.fitLong && text.length > SHORT) return budget.fitLong(text, budget, redactText, max);
  return cutMiddle(redacted(text, budget, redactText), budget, max);
}

/** As `fitText`, but a text that would take over half of the work that is left keeps only its start. */
export function fitLongText(text: string, budget: Budget, redactText: Redactor, max: number): string {
  if (budget.work >= 0) {
    const whole = text.length > max + LOOKAHEAD ? readable(text, budget, max + LOOKAHEAD) : text;
    if (whole !== undefined)
      return cutMiddle(redacted(whole, budget, redactText), budget, max, text.length - whole.length);
  }
  const start = budget.work < 0 ? "" : redactedStart(text, budget, redactText, max).slice(0, max);
  noteCut(budget, "characters", text.length - start.length);
  return wellFormed(`${start}…`);
}

/** Passing over a character costs about this much of the work of redacting one. */
const SKIM = 0.0625;

/** All of a long text that redaction must read, or undefined if that is too much work. */
function readable(text: string, budget: Budget, end: number): string | undefined {
  if (text.length <= budget.work / 2) return text;
  if (text.length <= 2 * end || text.length * SKIM > budget.work / 2) return undefined;
  // Numbers in a list, such as a statement's placeholders, cannot start a secret that reaches the end.
  const other = text.slice(end, -end).search(/[^\d $(),]/);
  budget.work -= (other < 0 ? text.length : other) * SKIM;
  return other < 0 ? text.slice(0, end) + text.slice(-end) : undefined;
}

function cutMiddle(text: string, budget: Budget, max: number, cutBefore = 0): string {
  const over = cutBefore + Math.max(0, text.length - max);
  if (over) noteCut(budget, "characters", over);
  const end = max >> 2;
  return wellFormed(
    text.length > max ? `${text.slice(0, max - end)}…${text.slice(text.length - end)}` : text,
  );
}

/** As `fitText`, for a key or an error's name. A short one of letters alone is an identifier, and is kept. */
export function fitName(name: string, budget: Budget, redactText?: Redactor): string {
  if (name.length > budget.text || !/^[a-z_]{0,31}$/i.test(name)) return fitText(name, budget, redactText);
  if (redactText) budget.work -= name.length + '"":'.length;
  return name;
}
