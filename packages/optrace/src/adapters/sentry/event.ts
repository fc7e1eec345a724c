// An error as a Sentry event. All of it is written from the redacted record.
import { isOpError } from "../../error/layer.ts";
import { type Entry, isOwnEntry } from "../../error/print/describe.ts";
import { findWhere, severityOf } from "../../error/read/search.ts";
import { causeChain, underSecondary } from "../../error/read/tree.ts";
import { operatorPolicy } from "../../foreign/describe.ts";
import { fullBudget } from "../../redact/budget.ts";
import { redactFields } from "../../redact/value.ts";
import { type ErrorRecord, toRecord } from "../../report/record.ts";
import { EXCERPT_NAME } from "../../wire/http/excerpt.ts";

// The parts of Sentry's SDK that we use, by shape. tests/hosts checks them against the real types.
interface Frame {
  vars?: unknown;
}

interface Exception {
  type?: string;
  value?: string;
  stacktrace?: { frames?: Frame[] };
  mechanism?: { type: string; handled?: boolean; source?: string; exception_id?: number; parent_id?: number };
}

export interface SentryEvent {
  level?: string;
  exception?: { values?: Exception[] };
  fingerprint?: string[];
  tags?: Record<string, unknown>;
  contexts?: Record<string, unknown>;
  extra?: Record<string, unknown>;
}

/** The key under which the hint of an event that we made holds its error. */
export const OURS: unique symbol = Symbol("optrace");

export interface Hint {
  [OURS]?: { readonly error: unknown; readonly mark: string };
  originalException?: unknown;
  mechanism?: { type?: string };
}

export type StackParser = (stack: string) => Frame[];

export interface Client {
  getOptions(): { stackParser: StackParser };
  captureEvent(event: SentryEvent, hint: Hint): unknown;
  addEventProcessor(processor: (event: SentryEvent, hint: Hint) => SentryEvent): unknown;
  on(
    hook: "preprocessEvent" | "postprocessEvent",
    listener: (event: SentryEvent, hint?: Hint) => void,
  ): unknown;
  on(hook: "close", listener: () => void): unknown;
}

const MAX_EXCEPTIONS = 20;

/** The name and code of a root cause. Unlike its message, they are the same each time it occurs. */
function identityOf(entry: Entry, tree: readonly Entry[]): string {
  // An excerpt is only a message, so the status of its `UPSTREAM` stands for it.
  if (!isOwnEntry(entry) && entry.name === EXCERPT_NAME) return identityOf(tree[entry.parent!]!, tree);
  const code = isOwnEntry(entry) ? entry.code === "UPSTREAM" && entry.fields?.status : entry.props?.code;
  const name = isOwnEntry(entry) ? entry.code : entry.name;
  return typeof code === "string" || typeof code === "number" ? `${name} ${code}` : name;
}

/** The root causes: one, or one for each member of a join. Secondary errors do not count. */
function rootsOf(tree: readonly Entry[]): Entry[] {
  const isSecondary = underSecondary(tree);
  const caused = new Set(tree.filter(({ role }) => role !== "secondary").map(({ parent }) => parent));
  return tree.filter((_, index) => !isSecondary[index] && !caused.has(index));
}

/** However many members of a join failed alike, and in whatever order, it is the same issue. */
function fingerprintOf(code: string, { ops, branches = [], tree = [] }: ErrorRecord): string[] {
  const members = branches.map((branch) => [...branch.ops.slice(ops.length), branch.code].join(" > "));
  const causes =
    tree.length > 1 || code === "UPSTREAM" ? rootsOf(tree).map((root) => identityOf(root, tree)) : [];
  return [code, ...ops, ...[...new Set(members)].sort(), ...[...new Set(causes)].sort()];
}

function stackOf({ frames }: Entry, parse: StackParser): Pick<Exception, "stacktrace"> {
  // Firefox's and Safari's frames, `name@url`, have no heading.
  const parsed =
    frames && parse(frames.map((frame) => (/^[^\s/]*@/.test(frame) ? frame : `    at ${frame}`)).join("\n"));
  return parsed?.length ? { stacktrace: { frames: parsed } } : {};
}

/** Sentry takes the last one for the title. It gets the frames of the innermost cause that has some. */
function exceptionsOf(code: string, { message, tree = [] }: ErrorRecord, parse: StackParser): Exception[] {
  const hasFrames = (entry: Entry): boolean => Boolean(entry.frames?.length);
  const site = causeChain(tree).findLast(hasFrames) ?? rootsOf(tree).find(hasFrames);
  const below = tree.slice(1, MAX_EXCEPTIONS).map((entry, index): Exception => ({
    type: isOwnEntry(entry) ? entry.code : entry.name,
    value: isOwnEntry(entry) ? [...entry.ops, entry.detail ?? entry.message].join(": ") : entry.message,
    ...stackOf(entry, parse),
    mechanism: {
      type: "chained",
      handled: true,
      source: entry.role!,
      exception_id: index + 1,
      parent_id: entry.parent!,
    },
  }));
  const mechanism = { type: "optrace", handled: true, exception_id: 0 };
  return [...below.reverse(), { type: code, value: message, ...(site && stackOf(site, parse)), mechanism }];
}

/** The event for an OpError, or for another error with one under it. `keys` are those of its log line. */
export function toEvent(
  error: unknown,
  keys: object,
  parse: StackParser,
): Required<Omit<SentryEvent, "extra">> {
  const record = toRecord(error);
  const { code, kind } = findWhere(error, isOpError) ?? record;
  const severity = severityOf(error);
  const line = redactFields({ ...keys, message: undefined }, fullBudget(), operatorPolicy());
  const { ops, fields, attempts } = record;
  return {
    level: severity === "warn" ? "warning" : severity,
    exception: { values: exceptionsOf(code, record, parse) },
    fingerprint: fingerprintOf(code, record),
    tags: {
      "optrace.code": code,
      "optrace.kind": kind,
      ...(line?.reqId !== undefined && { request_id: line.reqId }),
    },
    contexts: { optrace: { ...line, ops, ...(fields && { fields }), ...(attempts && { attempts }) } },
  };
}
