import { isKind, type Kind } from "../kind.ts";
import { quietly } from "../safe-read.ts";
import { kindByShape } from "./rules.ts";
import { walk } from "./walk.ts";

/** Names the Kind of one error, or gives undefined to leave it to the built-in rules. */
export type Classifier = (error: unknown) => Kind | undefined;

/**
 * The Kind of someone else's error, by its shape or that of its causes; undefined if none is known.
 * `custom` is asked first about each of them. Never throws.
 */
export function classify(thrown: unknown, custom?: Classifier): Kind | undefined {
  for (const { value } of walk(thrown)) {
    const own = custom && quietly(() => custom(value));
    const kind = isKind(own) ? own : kindByShape(value);
    if (kind) return kind;
  }
  return undefined;
}
