// What the redaction corpus is made of. Every label in it is model-labelled, and every secret is made up.
import { defineError, explain, explainTree, toRecord } from "../../src/index.ts";

/** A secret with no shape of its own, and personal data. */
export const S = "Zq81madeUP77x";
export const EMAIL = "made.up@example.test";
/** A password that a person might choose, which only its place gives away. */
export const W = "madeupword";

/** A token's body of some length. Tokens are put together at run time, so that no scanner takes a file here for a leak. */
export const body = (length: number, unit = "MadeUp0123"): string => unit.repeat(length).slice(0, length);
export const hex = (length: number): string => body(length, "0badc0de");

export interface Sample {
  readonly title: string;
  readonly error: unknown;
  /** No form may hold any of these. */
  readonly hides: readonly string[];
  /** The tree must hold all of these. */
  readonly keeps: readonly string[];
}

type Fields = Record<string, unknown>;

const Failed = defineError("FAILED", { kind: "internal", message: "It failed." }).withFields<Fields>();

/** Without frames, in which a short secret might occur by chance. */
export const foreign = (message: string, props?: object): Error =>
  Object.assign(new Error(message), { stack: "" }, props);

const sample = (title: string, error: unknown, hides: string[], keeps: string[]): Sample => ({
  title: title.slice(0, 70),
  error,
  hides,
  keeps,
});

/** A message that holds `secret`, and the words of its reason. */
export const leak = (message: string, reason: string, secret = S, props?: object): Sample =>
  sample(message, foreign(message, props), [secret], [reason]);

/** A message that holds `W`. */
export const weak = (message: string, reason: string): Sample => leak(message, reason, W);

/** A message that repeats `S` or `EMAIL` from a call, in an error with these properties. */
export const echo = (message: string, reason: string, props?: object): Sample =>
  sample(message, foreign(message, props), [S, EMAIL], [reason]);

export const leakyFields = (fields: Fields, secret = S, cause?: unknown): Sample =>
  sample(JSON.stringify(fields), Failed(fields, { cause }), [secret], []);

/** A message that must be kept whole. */
export const plain = (message: string, props?: object): Sample =>
  sample(message, foreign(message, props), [], [message]);

export const plainFields = (fields: Fields): Sample =>
  sample(JSON.stringify(fields), Failed(fields), [], [JSON.stringify(fields)]);

export function isHidden({ error, hides }: Sample): boolean {
  const forms = JSON.stringify(toRecord(error)) + explain(error) + explainTree(error);
  return !hides.some((secret) => forms.includes(secret));
}

export function isKept({ error, keeps }: Sample): boolean {
  const tree = explainTree(error);
  return keeps.every((words) => tree.includes(words.replaceAll("\n", "\\n")));
}
