import { isErrorStatus, isSeverity } from "../kind.ts";
import type { ErrorRecord } from "./record.ts";
import { type Check, checkShape, CODE, isPlain, KIND, LIST, Malformed, OBJECT, TEXT } from "./shape.ts";

const TEXTS: Check = [
  "a list of strings",
  (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
];
const FLAG: Check = ["true or false", (value) => typeof value === "boolean"];
const AMOUNT: Check = ["a number from 0 up", (value) => typeof value === "number" && value >= 0];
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
  failedCleanup: FLAG,
  inDoubt: FLAG,
  frames: TEXTS,
};

function checkEntry(entry: unknown, index: number): void {
  const place = `record.tree[${index}]`;
  if (index === 0 || (isPlain(entry) && "ops" in entry)) checkShape(entry, place, OWN, OWN_OPTIONAL);
  else checkShape(entry, place, { name: TEXT, message: TEXT }, { props: OBJECT, frames: TEXTS });
  const isEarlier = (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) < index;
  if (index > 0)
    checkShape(
      entry,
      place,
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
