// What operators may see. The precise rules would nearly double a small bundle, which needs them for no more than
// `.stack` and `console.log`. So those start with rules that are short and hide more, and the precise ones take
// their place as soon as anything else in the bundle uses them. Without a bundler, that is always.
import { isSecretField } from "./keys.ts";
import { hide, REDACTED } from "./text.ts";

export interface Policy {
  /** Any text. */
  clean: (text: string) => string;
  /** The message of a foreign error, where that needs more than `clean`. */
  cleanMessage?: (text: string, error: unknown) => string;
  /** True if the value is hidden for its key, or for the text before it in a list. A getter's value is undefined. */
  hides: (label: string, value: unknown, holder: object) => boolean;
  /** What changes for one report, given the fields and the foreign errors that it is about. */
  knowing?: (
    this: Policy,
    fields: readonly unknown[],
    errors: readonly unknown[],
  ) => Partial<Policy> | undefined;
}

/** After any of these, the rest of a text may be input or a secret. */
const OPENING =
  /((?<!\w|reading )["'«{<]|[=?\n]|--|:\/\/[^\s:/]*:(?!\d+[\s/])|pass|pwd|secret|token|auth|bearer|cookie|credential|key|cvv|command).+/is;

/** A word with an `@`, a long one with a digit, a card's number. */
const ODD_WORD = /(?<!\S)\S*@\S*|\b(?=\w*\d)\w{13}\S*|\w{24}\S*|\d{4}[ -]\d{4}[\d -]{6,}/g;

export const strictly = (text: string): string => hide(text, OPENING).replace(ODD_WORD, REDACTED);

export const hidesStrictly = (label: string, value: unknown): boolean =>
  isSecretField(label, value) ||
  /key|auth|value|bearer|session|.code|otp|pin|pw|cv|card|sig|ssn|secur|mnemonic|phrase/i.test(label);

/** The best rules that this bundle holds. */
export const bundled: Policy = { clean: strictly, hides: hidesStrictly };
