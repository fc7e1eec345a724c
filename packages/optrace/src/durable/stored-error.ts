// An error in a journal: the redacted tree of its record, and beside it the typed fields as the codec writes them.
import { Unexpected } from "../error/define/built-in.ts";
import { fieldsIn, layerOf, layersOf, type Spec } from "../error/layer.ts";
import { describe, type Entry, isOwnEntry, type OwnEntry, survey } from "../error/print/describe.ts";
import { isRetryable, isUnsafeToRepeat } from "../error/read/retryable.ts";
import { type KeyedVisit, underSecondary } from "../error/read/tree.ts";
import type { Definition, OpError } from "../error/types.ts";
import { fullBudget } from "../redact/budget.ts";
import { secretsIn, withKnownValues } from "../redact/known-values.ts";
import { secret } from "../redact/secret.ts";
import { REDACTED } from "../redact/text.ts";
import { AMOUNT, checkRecord, checkShape, LIST, OBJECT } from "../report/check.ts";
import { revive } from "../report/from-record.ts";
import { addOverrides, isRetryableByChildren } from "../report/record.ts";
import { quietly } from "../safe-read.ts";
import { type Codec, copy, isSecret, loadValue, storeValue } from "./values.ts";

export interface StoredError {
  readonly tree: Entry[];
  /** The codec's text of an error's fields, by its index in `tree`. */
  readonly fields?: Record<string, string | undefined>;
  /** The definitions that expose fields, for a reader that does not list them. */
  readonly definitions?: Spec[];
  /** How many errors were left out of `tree`. */
  readonly errorsCut?: number;
}

/** A record keeps fewer errors, since it must fit in a log line. */
const MAX_ERRORS = 10_000;

const SECRET_MARK = "[optrace:secret]";

/** A copy with a mark in place of each `secret()`. */
export const markSecrets = (value: unknown): unknown =>
  copy(value, (leaf) => (isSecret(leaf) ? SECRET_MARK : leaf));

/** Each mark becomes a secret that holds `[redacted]`, so that the value keeps its type. */
export const unmarkSecrets = (value: unknown): unknown =>
  copy(value, (leaf) => (leaf === SECRET_MARK ? secret(REDACTED) : leaf));

/** Returns a function that hides, in every text of a value, what the secrets among `holders` contain. */
function hidingSecretsOf(holders: unknown[]): (value: unknown) => unknown {
  const secrets: unknown[] = [];
  for (const holder of holders) quietly(() => copy(holder, (leaf) => isSecret(leaf) && secrets.push(leaf)));
  if (!secrets.length) return (value) => value;
  const hide = withKnownValues(secretsIn([secrets]), true);
  return (value) => copy(value, (leaf) => (typeof leaf === "string" ? hide(leaf, (text) => text) : leaf));
}

/** The keys of a tree's entry that may repeat a secret. An OpError's message is static. */
const textKeysOf = (entry: Entry): string[] =>
  isOwnEntry(entry) ? ["detail", "fields", "context", "key"] : ["message", "props", "key"];

/** True for the error itself and for the members of its join, whose fields the types promise. */
function isTyped(visits: readonly KeyedVisit[], index: number): boolean {
  while (visits[index]!.role === "member") index = visits[index]!.parent;
  return index === 0;
}

/**
 * An error whose typed fields cannot be stored becomes an `UNEXPECTED` that says so. Other errors in the tree then keep
 * the fields of their record. `known` is a value whose secrets must be hidden too. Never throws.
 */
export function storeError(error: OpError, codec: Codec, known?: unknown): StoredError {
  const surveyed = survey(error, Infinity);
  const { visits } = surveyed;
  const origins = visits.map(({ value }) => layerOf(value)?.origin);
  const layers = visits.flatMap(({ value }) => layersOf(value));
  const hide = hidingSecretsOf([known, ...layers.map(fieldsIn)]);
  // An error that is cut may be the reason not to retry, so the definition's word is then not enough.
  const retryable = visits.length > MAX_ERRORS ? isRetryable(error) : isRetryableByChildren(error);
  const tree = describe(surveyed, { ...fullBudget(), items: MAX_ERRORS }, (entry, own) =>
    addOverrides(entry, own, retryable),
  );
  const errorsCut = visits.length - tree.length;
  const isCut = errorsCut > 0;
  // The mark may have been on an error that was cut. The root is an OpError.
  if (isCut && isUnsafeToRepeat(error)) (tree[0] as OwnEntry).inDoubt = true;

  const isSecondary = underSecondary(visits);
  const fields: Record<string, string | undefined> = {};
  const definitions = new Map<string, Spec>();
  for (const [index, entry] of tree.entries()) {
    const texts = entry as unknown as Record<string, unknown>;
    for (const key of textKeysOf(entry)) if (key in texts) texts[key] = hide(texts[key]);
    // A tree that was cut ends with the last error.
    const origin = origins[isCut && index === tree.length - 1 ? visits.length - 1 : index];
    // Only operators see a secondary error, so its record is enough.
    if (!origin?.fields || isSecondary[index]) continue;
    const { spec } = origin;
    if (spec.expose.length) definitions.set(spec.code, spec);
    try {
      fields[index] = storeValue(markSecrets(hide(origin.fields)), codec, `the fields of ${spec.code}`);
      delete texts.fields;
    } catch (refusal) {
      if (!isTyped(visits, index)) continue;
      const detail = refusal instanceof Error ? refusal.message : `${spec.code} has unreadable fields`;
      return storeError(Unexpected(undefined, { detail, cause: error, opaque: true }), codec, known);
    }
  }
  return {
    tree,
    ...(isCut && { errorsCut }),
    ...(Object.keys(fields).length > 0 && { fields }),
    ...(definitions.size > 0 && { definitions: [...definitions.values()] }),
  };
}

/** Throws if it is malformed, or if the codec does. */
export function loadError(stored: StoredError, codec: Codec, listed: readonly Definition[]): OpError {
  checkShape(stored, "entry.error", { tree: LIST }, { fields: OBJECT, definitions: LIST, errorsCut: AMOUNT });
  const { tree, fields = {}, definitions = [], errorsCut } = stored;
  checkRecord({ ...tree[0], v: 1, tree });
  const typed = tree.map((entry, index) =>
    fields[index] === undefined
      ? entry
      : { ...entry, fields: unmarkSecrets(loadValue(fields[index], codec)) },
  );
  // `revive` passes fields on without reading them, and reads of a definition only what a spec has.
  return revive(typed as Entry[], [...listed, ...(definitions as unknown as Definition[])], errorsCut);
}
