// What a classification rule is, and what it can read. docs/project/contributing.md explains how to add one.
import { type Kind, KINDS } from "../../kind.ts";
import type { Properties } from "../properties.ts";

/** One error, as a rule sees it. A rule that reads a property missing from `Properties` does not compile. */
export interface RuleInput extends Properties {
  /** Its `name`, or the name of its class where that is only `Error`. Empty if it has neither. */
  readonly name: string;
  /** Empty if it has none. */
  readonly message: string;
}

/** Returns undefined for an error that it does not recognise. */
export type Rule = (input: RuleInput) => Kind | undefined;

/** True for the Kinds that `retry` repeats. */
export const isTemporary = (kind: Kind | undefined): boolean => kind !== undefined && KINDS[kind][2] === true;

export type KindPatterns = Readonly<Partial<Record<Kind, RegExp>>>;

/** The Kind of the first pattern that matches `key`. Only a string or a number can match. */
export function lookUp(key: unknown, patterns: KindPatterns): Kind | undefined {
  if (typeof key !== "string" && typeof key !== "number") return undefined;
  const text = `${key}`;
  // The keys of `patterns` are Kinds by its type.
  for (const kind of Object.keys(patterns) as Kind[]) if (patterns[kind]!.test(text)) return kind;
  return undefined;
}
