// Checks of JSON that came from outside. Each throws a Malformed that names the path of the bad value.
import { defineError, MAX_CODE_LENGTH } from "../error/define/define.ts";
import type { NoFields, OpError } from "../error/types.ts";
import { isErrorStatus, isKind, isSeverity } from "../kind.ts";
import { isObject } from "../safe-read.ts";
import type { ErrorRecord } from "./record.ts";

/** The input is not a record or a serialised Result. The message says what is wrong with it. */
export type BadRecord = OpError<"BAD_RECORD", "internal", NoFields>;

const MESSAGES = {
  malformed: "The error record is malformed.",
  oversized: "The error record is too large: the limit is 64 KiB.",
  newer: "The error record has a newer version than this release of optrace reads.",
};

/** It is `internal` and not `invalid_argument`: what a dependency sent is not our caller's fault. */
export const badRecord = (reason: keyof typeof MESSAGES, detail?: string): BadRecord =>
  defineError("BAD_RECORD", { kind: "internal", message: MESSAGES[reason] })(
    undefined,
    detail ? { detail: `${reason}: ${detail}` } : {},
  );

export class Malformed extends Error {}

export type Check = readonly [expected: string, test: (value: unknown) => boolean];

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);

export const TEXT: Check = ["a string", (value) => typeof value === "string"];
export const CODE: Check = [
  "an error code",
  (value) => typeof value === "string" && value !== "" && value.length <= MAX_CODE_LENGTH,
];
export const KIND: Check = ["a Kind", isKind];
export const OBJECT: Check = ["an object", isPlain];
export const LIST: Check = ["a list", Array.isArray];

/** Throws unless the value is an object that has every `required` key and whose keys all pass their checks. */
export function checkShape(
  value: unknown,
  path: string,
  required: Record<string, Check>,
  optional: Record<string, Check> = {},
): void {
  if (!isPlain(value)) throw new Malformed(`${path} must be an object`);
  for (const [key, [expected, test]] of Object.entries({ ...required, ...optional })) {
    if ((key in required || value[key] !== undefined) && !test(value[key]))
      throw new Malformed(`${path}.${key} must be ${expected}`);
  }
}

const TEXTS: Check = [
  "a list of strings",
  (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
];
export const FLAG: Check = ["true or false", (value) => typeof value === "boolean"];
export const AMOUNT: Check = ["a number from 0 up", (value) => typeof value === "number" && value >= 0];
const KEY: Check = [
  "a string or a number",
  (value) => typeof value === "string" || typeof value === "number",
];
const ROLE: Check = [
  "cause, member or secondary",
  (value) => value === "cause" || value === "member" || value === "secondary",
];

const BRANCH = { code: CODE, kind: KIND, ops: TEXTS };
const OWN: Record<string, Check> = {
  code: CODE,
  kind: KIND,
  ops: TEXTS,
  severity: ["a severity", isSeverity],
  message: TEXT,
};
const OWN_OPTIONAL: Record<string, Check> = {
  fields: OBJECT,
  context: OBJECT,
  detail: TEXT,
  status: ["a status from 400 to 599", isErrorStatus],
  retryable: FLAG,
  retryAfter: AMOUNT,
  opaque: FLAG,
  attempts: AMOUNT,
  attempt: AMOUNT,
  failedCleanup: FLAG,
  inDoubt: FLAG,
  frames: TEXTS,
};

function checkEntry(entry: unknown, index: number): void {
  const path = `record.tree[${index}]`;
  if (index === 0 || (isPlain(entry) && "ops" in entry)) checkShape(entry, path, OWN, OWN_OPTIONAL);
  else checkShape(entry, path, { name: TEXT, message: TEXT }, { props: OBJECT, frames: TEXTS });
  const isEarlier = (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) < index;
  if (index > 0)
    checkShape(
      entry,
      path,
      { parent: ["the index of an earlier entry", isEarlier], role: ROLE },
      { key: KEY },
    );
}

/** Throws a Malformed unless the value is a record of version 1. Keys that we do not know are let through. */
export function checkRecord(value: unknown): asserts value is ErrorRecord {
  checkShape(
    value,
    "record",
    { v: ["1", (v) => v === 1], ...OWN },
    { fields: OBJECT, attempts: AMOUNT, publicMessage: TEXT, branches: LIST, tree: LIST },
  );
  const { branches, tree, code, kind } = value as ErrorRecord;
  branches?.forEach((branch, index) =>
    checkShape(branch, `record.branches[${index}]`, BRANCH, { fields: OBJECT }),
  );
  tree?.forEach(checkEntry);
  const top = tree?.[0] as Partial<ErrorRecord> | undefined;
  if (tree && (top?.code !== code || top.kind !== kind))
    throw new Malformed("record.tree must start with the record's own error");
}
