import { isKind, type Kind } from "../kind.ts";
import { quietly } from "../safe-read.ts";
import { shared } from "../settings.ts";
import { kindByShape, shapeOf } from "./rules/index.ts";
import { guess } from "./rules/names.ts";
import { walk } from "./walk.ts";

/** Names the Kind of one error, or gives undefined to leave it to the built-in rules. */
export type Classifier = (error: unknown) => Kind | undefined;

function ask(classifier: Classifier | undefined, error: unknown): Kind | undefined {
  const kind = classifier && quietly(() => classifier(error));
  return isKind(kind) ? kind : undefined;
}

/** The errors that the configured classifier is being asked about. It may call `classify` to learn the built-in Kind. */
const asking = /* @__PURE__ */ new Set<unknown>();

function askConfigured(error: unknown): Kind | undefined {
  if (!shared.classify || asking.has(error)) return undefined;
  asking.add(error);
  const kind = ask(shared.classify, error);
  asking.delete(error);
  return kind;
}

/**
 * The Kind of someone else's error, by its shape or that of its causes; undefined if none is known.
 * `custom` is asked first about each of them, and then the classifier of `configure`. Never throws.
 */
export function classify(thrown: unknown, custom?: Classifier): Kind | undefined {
  let fallback: Kind | undefined;
  for (const { value } of walk(thrown)) {
    const own = ask(custom, value) ?? askConfigured(value);
    if (own) return own;
    const shape = shapeOf(value);
    const kind = kindByShape(shape);
    if (kind) return kind;
    fallback ??= guess(shape);
  }
  return fallback;
}
