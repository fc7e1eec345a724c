// Turns an error's tree into redacted, bounded, JSON-safe entries. Every text and record for operators is written
// from these.
import {
  describeForeign,
  type ForeignEntry,
  type ForeignReading,
  operatorPolicy,
  type OperatorPolicy,
  readForeign,
} from "../../foreign/describe.ts";
import { fitFrames, readFrames } from "../../foreign/frames.ts";
import { type PropertyReader, readingOnce } from "../../foreign/properties.ts";
import type { Role } from "../../foreign/walk.ts";
import type { Kind, Severity } from "../../kind.ts";
import { type Budget, fitText, noteCut } from "../../redact/budget.ts";
import { type JsonObject, redactFields, setKey } from "../../redact/value.ts";
import { fieldsIn, type Layer, layersOf, severityIn } from "../layer.ts";
import { type KeyedVisit, wholeTree } from "../read/tree.ts";

/** An OpError, as operators see it. */
export interface OwnEntry {
  code: string;
  kind: Kind;
  severity: Severity;
  /** The public message. */
  message: string;
  /** Its own Ops, outermost first. */
  ops: string[];
  fields?: JsonObject;
  /** The fields that its Ops added. */
  context?: JsonObject;
  detail?: string;
  status?: number;
  retryable?: boolean;
  retryAfter?: number;
  opaque?: boolean;
  attempts?: number;
  /** The number of the earlier attempt that failed with this secondary error. */
  attempt?: number;
  /** An undo or a cleanup failed. */
  failedCleanup?: boolean;
  /** The outcome is unknown, as after a commit that was not answered. */
  inDoubt?: boolean;
  frames?: string[];
}

/** Where an entry is in the tree. The first entry has none of these keys. */
export interface EntryPosition {
  /** An index into the list of entries. */
  parent?: number;
  role?: Role;
  /** A member's key or index in the collection that failed. */
  key?: string | number;
}

/** One error of a tree. */
export type Entry = (OwnEntry | ForeignEntry) & EntryPosition;

export const isOwnEntry = (entry: Entry): entry is Entry & OwnEntry => "ops" in entry;

/** Keeps both ends of a long Op stack. */
export function fitOps(names: string[], budget: Budget): string[] {
  const half = budget.items >> 1;
  if (names.length <= 2 * half + 1) return names;
  noteCut(budget, "ops", names.length - 2 * half);
  return [...names.slice(0, half), "…", ...names.slice(-half)];
}

/** Merges the fields of layers, given outermost first. The outer wins. */
export function mergeFields(layers: (JsonObject | undefined)[]): JsonObject | undefined {
  const given = layers.filter((fields) => fields !== undefined);
  if (given.length < 2) return given[0];
  const merged: JsonObject = {};
  for (const fields of given.reverse())
    for (const key of Object.keys(fields)) setKey(merged, key, fields[key]!);
  return merged;
}

/** The fields of many Ops may merge into a few keys, so each costs work beyond what is written of it. */
const CONTEXT_WORK = 32;

function describeOwn(layers: readonly Layer[], budget: Budget, policy: OperatorPolicy): OwnEntry {
  const { origin } = layers[0]!;
  const { code, kind, message } = origin.spec;
  const entry: OwnEntry = {
    code,
    kind,
    severity: severityIn(origin),
    message: fitText(message, budget),
    ops: [],
  };
  const fields = redactFields(origin.fields, budget, policy);
  if (fields) entry.fields = fields;
  const contexts: (JsonObject | undefined)[] = [];
  let contextsCut = 0;
  for (const { op, notes } of layers) {
    if (op !== undefined) entry.ops.push(op);
    if (notes?.attempt) entry.attempt ??= notes.attempt;
    if (notes?.attempts) entry.attempts ??= notes.attempts;
    if (!notes?.fields) continue;
    if (budget.values > 0 && budget.work >= 0) {
      budget.work -= CONTEXT_WORK;
      contexts.push(redactFields(notes.fields, budget, policy));
    } else contextsCut++;
  }
  if (contextsCut) noteCut(budget, "values", contextsCut);
  const context = mergeFields(contexts);
  if (context) entry.context = context;
  entry.ops = fitOps(entry.ops, budget).map((name) => fitText(name, budget));
  if (typeof origin.detail === "string") entry.detail = fitText(origin.detail, budget, policy.redactText);
  if (origin.retryAfter !== undefined) entry.retryAfter = origin.retryAfter;
  if (origin.opaque) entry.opaque = true;
  if (origin.errorsCut) noteCut(budget, "errors", origin.errorsCut);
  if (origin.site) entry.frames = fitFrames(readFrames(origin.site), budget, policy.redactText) ?? [];
  return entry;
}

/** How many of a tree's errors are searched for secrets and quoted input, even if fewer are shown. */
const MAX_SEARCHED = 2000;

/** An error's tree, read once for all the reports that are written from it. */
export interface Survey {
  /** The errors that were searched, and the two ends of the path to the last one. */
  readonly visits: readonly KeyedVisit[];
  /** The layers of each of the first errors and of the last, by its index in `visits`. */
  readonly layers: readonly (readonly Layer[])[];
  /** The foreign errors that have been described so far, by the same index. */
  readonly readings: ForeignReading[];
  readonly readProperties: PropertyReader;
  /** How many errors there are. One that was skipped counts as one, with all that it wraps. */
  readonly size: number;
  /** True if there are too many errors to search, and some are foreign. */
  readonly isTooLargeToClassify: boolean;
  /** It also hides the secrets and the input that were found anywhere in these errors. */
  readonly policy: OperatorPolicy;
}

export function survey(error: unknown, searched: number = MAX_SEARCHED): Survey {
  const shortcut = { after: searched, skipped: 0 };
  const visits = wholeTree(error, shortcut);
  const layers: Layer[][] = [];
  const fields: unknown[] = [];
  const foreign: unknown[] = [];
  const search = (index: number): void => {
    const { value } = visits[index]!;
    const own = (layers[index] = layersOf(value));
    if (!own.length) foreign.push(value);
    for (const layer of own) if (fieldsIn(layer)) fields.push(fieldsIn(layer));
  };
  const last = visits.length - 1;
  for (let index = 0; index < Math.min(last, searched); index++) search(index);
  search(last);
  const size = visits.length + shortcut.skipped;
  return {
    visits,
    layers,
    readings: [],
    readProperties: readingOnce(),
    size,
    isTooLargeToClassify: size > searched && foreign.length > 0,
    policy: operatorPolicy(fields, foreign),
  };
}

/** The last error takes the position of its highest ancestor that is not among the `kept`. */
function positionOfLast(visits: readonly KeyedVisit[], kept: number): KeyedVisit {
  let position = visits.at(-1)!;
  while (position.parent >= kept) position = visits[position.parent]!;
  return position;
}

/**
 * The entries of a tree, each before its children. Of a tree over the budget, it keeps the first errors and the last
 * one, which in a chain is the root cause. `onEntry` may add keys to an entry, and returns false to end the list there.
 */
export function describe(
  { visits, layers, readings, readProperties, size, policy }: Survey,
  budget: Budget,
  onEntry?: (entry: Entry, layers: readonly Layer[]) => boolean | void,
): Entry[] {
  const count = Math.min(visits.length, budget.items);
  if (size > count) noteCut(budget, "errors", size - count);
  const entries: Entry[] = [];
  while (entries.length < count) {
    const isLast = entries.length === count - 1;
    const index = isLast ? visits.length - 1 : entries.length;
    const { parent, role, key } = isLast ? positionOfLast(visits, count - 1) : visits[index]!;
    const own = layers[index]!;
    const entry: Entry = own.length
      ? describeOwn(own, budget, policy)
      : describeForeign(
          (readings[index] ??= readForeign(visits[index]!.value, true, readProperties)),
          budget,
          policy,
        );
    if (parent >= 0) {
      entry.parent = parent;
      entry.role = role;
    }
    if (key !== undefined)
      entry.key = typeof key === "string" ? fitText(key, budget, policy.redactText) : key;
    entries.push(entry);
    if (onEntry?.(entry, own) === false) break;
  }
  return entries;
}
