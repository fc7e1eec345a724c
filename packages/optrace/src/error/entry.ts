// One error of a tree, as every form for operators holds it.
import type { ForeignEntry } from "../foreign/describe.ts";
import type { Role } from "../foreign/walk.ts";
import type { Kind, Severity } from "../kind.ts";
import type { JsonObject } from "../redact/value.ts";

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
  /** An undo or a cleanup failed. */
  failedCleanup?: boolean;
  /** A commit was not answered. */
  inDoubt?: boolean;
  frames?: string[];
}

/** Where an entry hangs; the first has neither key. */
export interface Place {
  /** An index into the list of entries. */
  parent?: number;
  role?: Role;
  /** A member's key or index in the collection that failed. */
  key?: string | number;
}

/** One error of a tree. */
export type Entry = (OwnEntry | ForeignEntry) & Place;

export const isOwn = (entry: Entry): entry is Entry & OwnEntry => "ops" in entry;
