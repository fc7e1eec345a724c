import { toOpError } from "../error/define/wrap.ts";
import type { Layer } from "../error/layer.ts";
import {
  describe,
  type Entry,
  fitOps,
  isOwnEntry,
  mergeFields,
  type OwnEntry,
  type Survey,
  survey,
} from "../error/print/describe.ts";
import { lineOf } from "../error/print/explain.ts";
import { UNEXPECTED } from "../error/print/public.ts";
import { branchEnds, type Node } from "../error/read/ops.ts";
import { isRetryable, isTreeRetryable } from "../error/read/retryable.ts";
import { causeChain, underSecondary } from "../error/read/tree.ts";
import type { OpError } from "../error/types.ts";
import { type Kind, KINDS, type Severity } from "../kind.ts";
import { type Budget, fitLongText, fitText, fullBudget, type Truncation } from "../redact/budget.ts";
import type { JsonObject } from "../redact/value.ts";
import { isObject } from "../safe-read.ts";

export const MAX_RECORD_BYTES = 65_536;

/** True if the text is within the cap as UTF-8, where one UTF-16 unit takes one to three bytes. */
export const fitsAsText = (json: string): boolean =>
  json.length * 3 <= MAX_RECORD_BYTES ||
  (json.length <= MAX_RECORD_BYTES && new TextEncoder().encode(json).length <= MAX_RECORD_BYTES);

/** The length of a value's JSON, if nothing in it were escaped. */
function lengthOf(json: unknown): number {
  if (typeof json === "string") return json.length + 2;
  if (!isObject(json)) return String(json).length;
  let length = 1;
  if (Array.isArray(json)) for (const item of json) length += lengthOf(item) + 1;
  else for (const key in json) length += key.length + 4 + lengthOf((json as JsonObject)[key]);
  return length;
}

/** A character takes one to six bytes, so few records have to be written out to see if they fit. */
function fitsInRecord(record: ErrorRecord, { isDraft }: Budget): boolean {
  const length = lengthOf(record);
  if (isDraft || 6 * length <= MAX_RECORD_BYTES || length > MAX_RECORD_BYTES)
    return length <= MAX_RECORD_BYTES;
  return fitsAsText(JSON.stringify(record));
}

/** One branch of a join in a record. `ops` is the full path from the top. */
export interface RecordBranch {
  /** The code of the error at the end of the branch. */
  code: string;
  /** Its Kind. */
  kind: Kind;
  /** The Op stack from the top of the record, outermost first. */
  ops: string[];
  /** The fields along the branch, merged and redacted. */
  fields?: JsonObject;
  /** The member's key or index in the collection that failed. */
  key?: string | number;
}

/** An error as it is stored in logs and sent between trusted processes: version 1. */
export interface ErrorRecord {
  /** The version of the format. */
  v: 1;
  /** The outermost error's code. */
  code: string;
  /** The outermost error's Kind. */
  kind: Kind;
  /** The level at which the error is logged. */
  severity: Severity;
  /** The Op stack, outermost first. */
  ops: string[];
  /** As `explain` gives it. */
  message: string;
  /** The fields of the error, its Ops and its causes, merged and redacted. */
  fields?: JsonObject;
  /** One entry for each branch of a join. */
  branches?: RecordBranch[];
  /** How many attempts `retry` made. */
  attempts?: number;
  /** The public message, in a record that has no `tree`. */
  publicMessage?: string;
  /** Every error in the tree, each before its children. Left out if the other keys hold everything. */
  tree?: Entry[];
  /** What was left out to keep the record within its size limit. */
  truncated?: Truncation;
}

/** The Ops and merged fields along a path of entries from the top. */
function opsAndFields(path: readonly Entry[], budget: Budget): Pick<RecordBranch, "ops" | "fields"> {
  const names: string[] = [];
  const layers: (JsonObject | undefined)[] = [];
  for (const entry of path) {
    if (!isOwnEntry(entry)) continue;
    for (const name of entry.ops) names.push(name);
    layers.push(entry.context, entry.fields);
  }
  const ops = fitOps(names, budget);
  const fields = mergeFields(layers);
  return fields ? { ops, fields } : { ops };
}

function branchesOf(entries: readonly Entry[], budget: Budget): RecordBranch[] {
  // Secondary errors make no branches.
  const isSecondary = underSecondary(entries);
  const nodes = entries.map((entry, index): Node => {
    const { parent = -1, role = "cause" } = entry;
    return isSecondary[index]
      ? { parent, role: "secondary", own: false }
      : { parent, role, own: isOwnEntry(entry) };
  });
  return branchEnds(nodes).flatMap((end) => {
    if (budget.work < 0) return [];
    const path: Entry[] = [];
    for (let index = end; index >= 0; index = nodes[index]!.parent) path.push(entries[index]!);
    const member = path.reverse().findLast(({ role }) => role === "member");
    if (!member) return [];
    const { code, kind } = isOwnEntry(member) ? member : UNEXPECTED;
    const branch: RecordBranch = { code, kind, ...opsAndFields(path, budget) };
    if (member.key !== undefined) branch.key = member.key;
    // A branch repeats what is above it, so a small tree can have large branches.
    budget.work -= lengthOf(branch);
    return branch;
  });
}

/** An `UNEXPECTED` or a join may be retryable for its children's sake. That is stored for the top error only. */
const goesByChildren = ({ code }: OpError): boolean => code === UNEXPECTED.code || code === "MULTIPLE";

/** Undefined if the definition's word stands. */
export const isRetryableByChildren = (error: OpError): true | undefined =>
  (goesByChildren(error) && isRetryable(error)) || undefined;

/** A record of more errors than this stores exactly what `isRetryable` says, whether or not it keeps them all. */
const MANY_ERRORS = 100;

/**
 * Returns the top entry's `retryable` for a record that keeps at most `items` errors. One that is left out may be the
 * reason not to retry, so the definition's word is then not enough. What is too large to check is not retryable.
 */
function retryableOfTop(top: OpError, tree: Survey): (items: number) => boolean {
  const { retryable } = tree.layers[0]![0]!.origin.spec;
  let answer: boolean | undefined;
  return (items) => {
    if (retryable ? tree.size <= Math.min(items, MANY_ERRORS) : !goesByChildren(top)) return retryable;
    if (tree.isTooLargeToClassify) return false;
    const isWhole = tree.size === tree.visits.length;
    return (answer ??= isWhole ? isTreeRetryable(tree.visits, tree.readProperties) : isRetryable(top));
  };
}

/** Adds what `fromRecord` needs beyond the Kind's defaults. `topIsRetryable` overrules the top error's definition. */
export function addOverrides(entry: Entry, layers: readonly Layer[], topIsRetryable?: boolean): void {
  if (!isOwnEntry(entry)) return;
  const { spec } = layers[0]!.origin;
  for (const { notes } of layers) {
    if (notes?.failedCleanup) entry.failedCleanup = true;
    if (notes?.inDoubt) entry.inDoubt = true;
  }
  const [status, , kindIsRetryable = false] = KINDS[spec.kind];
  const retryable = entry.parent === undefined ? (topIsRetryable ?? spec.retryable) : spec.retryable;
  if (spec.status !== status) entry.status = spec.status;
  if (retryable !== kindIsRetryable) entry.retryable = retryable;
}

const SUMMARY_KEYS: readonly string[] = ["code", "kind", "severity", "message", "ops", "fields"];

/** True if the entry has nothing that the record's own keys lack. Most failures are like that, and a tree would double their size. */
const fitsInSummary = (entry: OwnEntry): boolean =>
  Object.keys(entry).every((key) => SUMMARY_KEYS.includes(key));

function summarise(tree: Entry[], budget: Budget): ErrorRecord {
  // The root is an OpError.
  const top = tree[0] as OwnEntry;
  const { code, kind, severity } = top;
  const chain = causeChain(tree);
  const { ops, fields } = opsAndFields(chain, budget);
  const record: ErrorRecord = {
    v: 1,
    code,
    kind,
    severity,
    ops,
    message: fitText(lineOf(tree, budget), budget),
  };
  if (fields) record.fields = fields;
  if (chain.length < tree.length) {
    const branches = branchesOf(tree, budget);
    if (branches.length) record.branches = branches;
  }
  for (const entry of chain) if (isOwnEntry(entry) && entry.attempts) record.attempts ??= entry.attempts;
  if (tree.length === 1 && fitsInSummary(top)) record.publicMessage = top.message;
  else record.tree = tree;
  if (budget.cut) record.truncated = budget.cut;
  return record;
}

type Limits = Pick<Budget, "text" | "values" | "items">;

const FULL: Limits = /* @__PURE__ */ fullBudget();

/** The limits to try in turn. Text and values are cut before errors and Ops are. */
const LIMITS: readonly Limits[] = [
  FULL,
  { text: 2048, values: 1000, items: 1000 },
  { text: 256, values: 500, items: 400 },
  { text: 256, values: 300, items: 200 },
  { text: 256, values: 150, items: 100 },
  { text: 128, values: 50, items: 32 },
  { text: 100, values: 10, items: 8 },
];
/** Any error fits within these. */
const TIGHTEST: Limits = { text: 50, values: 2, items: 2 };

/** One record may read as many characters as it can hold. */
const WORK = MAX_RECORD_BYTES;
/** Nearly every error takes less work than this, and needs no draft. */
const LITTLE_WORK = 8192;
/** The keys of an entry take at least this much. */
const ENTRY_BYTES = 40;

const budgetOf = ({ text, values, items }: Limits, work: number, isDraft = false): Budget => ({
  text,
  values,
  items,
  work,
  isDraft,
  fitLong: fitLongText,
});

/** A binary search for the first item that passes, where all later ones pass too. It is the length if none does. */
function firstIndex<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The entries, as far as the work goes. */
function entriesOf(tree: Survey, budget: Budget, topIsRetryable: boolean): Entry[] {
  return describe(tree, budget, (entry, layers) => {
    budget.work -= ENTRY_BYTES;
    if (isOwnEntry(entry)) budget.work -= entry.message.length + lengthOf(entry.ops);
    addOverrides(entry, layers, topIsRetryable);
    return budget.work >= 0;
  });
}

/**
 * Returns the form of an error for logs and trusted processes. It is plain JSON, redacted, and at most 64 KiB, and its
 * `truncated` says what was cut. A value that is not an OpError is recorded as the cause of an `UNEXPECTED`. Never throws.
 *
 * @example
 * const { code, ops } = toRecord(wrap(TimedOut(), "bank.charge")); // "TIMED_OUT", ["bank.charge"]
 */
export function toRecord(error: unknown): ErrorRecord {
  const top = toOpError(error);
  const tree = survey(top);
  const topIsRetryable = retryableOfTop(top, tree);

  /** The record, or undefined if it takes too much work or is too large. */
  function write(budget: Budget): ErrorRecord | undefined {
    const entries = entriesOf(tree, budget, topIsRetryable(budget.items));
    const record = budget.work >= 0 ? summarise(entries, budget) : undefined;
    return record && budget.work >= 0 && fitsInRecord(record, budget) ? record : undefined;
  }

  const small = write(budgetOf(FULL, LITTLE_WORK));
  if (small) return small;
  // Redaction is most of the cost, so it is spent only on the loosest limits that a draft has met.
  const loosest = firstIndex(LIMITS, (limits) => write(budgetOf(limits, WORK, true)) !== undefined);
  for (const limits of LIMITS.slice(loosest)) {
    const record = write(budgetOf(limits, WORK));
    if (record) return record;
  }
  const budget = budgetOf(TIGHTEST, 2 * WORK);
  return summarise(entriesOf(tree, budget, topIsRetryable(budget.items)), budget);
}
