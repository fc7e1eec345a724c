import type { Kind } from "../../kind.ts";

/** What a rule sees of one error. A text that is missing is empty. */
export interface Shape {
  readonly error: unknown;
  /** Its `name`, or the name of its class where that is just `Error`. */
  readonly name: string;
  readonly message: string;
  /** What a record keeps of it. A rule that needs more gives a revived error another Kind. */
  readonly facts: Readonly<Partial<Record<string, string | number>>>;
}

/** Gives undefined for an error that is someone else's. */
export type Rule = (shape: Shape) => Kind | undefined;

export type Kinds = Readonly<Partial<Record<Kind, RegExp>>>;

/** The Kind of the first pattern that matches the key, if that is a text or a number. */
export function lookUp(key: unknown, kinds: Kinds): Kind | undefined {
  if (typeof key !== "string" && typeof key !== "number") return undefined;
  // The keys of `kinds` are Kinds by its type.
  return (Object.keys(kinds) as Kind[]).find((kind) => kinds[kind]!.test(`${key}`));
}
