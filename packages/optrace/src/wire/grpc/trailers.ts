// What an error's trailers hold. Trailers over a peer's limit cost the whole status, so each part has a cap: without a
// record they stay under the 8 KiB that other gRPC libraries take by default, and with one under Node's 64 KiB.
import type { PublicError } from "../../error/types.ts";
import { isObject } from "../../safe-read.ts";
import type { ErrorRecord } from "../../report/record.ts";

/** The error's code, percent-encoded. */
export const CODE_KEY = "optrace-code";
/** The public form as JSON. */
export const PUBLIC_KEY = "optrace-error-bin";
export const RECORD_KEY = "optrace-record-bin";
/** gRPC's own Retry-After, which its retry policies honour too. */
export const PUSHBACK_KEY = "grpc-retry-pushback-ms";
export const MAX_PUSHBACK: number = 2 ** 31 - 1;

const MAX_DETAILS = 2048;
const MAX_PUBLIC = 3 * 1024;
const MAX_RECORD = 32 * 1024;
/** Longer than any code. */
const MAX_TEXT = 128;

/** Percent-encoding throws on a lone surrogate. */
export const wellFormed = (text: string): string => text.replace(/\p{Cs}/gu, "\ufffd");

/** The text, cut between characters so that it is within the cap once grpc-js has percent-encoded it. */
export function fitDetails(text: string): string {
  const head = wellFormed(text.slice(0, MAX_DETAILS + 1));
  if (encodeURI(head).length <= MAX_DETAILS) return head;
  let kept = "";
  let room = MAX_DETAILS - encodeURI("…").length;
  for (const { segment } of new Intl.Segmenter().segment(head)) {
    room -= encodeURI(segment).length;
    if (room < 0) break;
    kept += segment;
  }
  return `${kept}…`;
}

/** A JSON value of the same shape, with at most `items` in each list and no long text. */
function shorten(value: unknown, items: number): unknown {
  if (typeof value === "string")
    return value.length > MAX_TEXT
      ? `${wellFormed(value.slice(0, MAX_TEXT).replace(/\p{Cs}$/u, ""))}…`
      : value;
  if (Array.isArray(value)) return value.slice(0, items).map((item) => shorten(item, items));
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shorten(item, items)]));
}

function asJson(value: unknown, max: number): Buffer | undefined {
  const json = JSON.stringify(value);
  return Buffer.byteLength(json) <= max ? Buffer.from(json) : undefined;
}

/** The public form, shortened and marked so if it is too large; undefined if even one item in each list is too much. */
export function packPublic(form: PublicError): Buffer | undefined {
  let packed = asJson(form, MAX_PUBLIC);
  for (let items = 256; !packed && items >= 1; items >>= 1)
    packed = asJson(shorten({ ...form, truncated: true }, items), MAX_PUBLIC);
  return packed;
}

/** The record, or of one that is too large the keys that every record has; undefined if even those are too much. */
export function packRecord(record: ErrorRecord): Buffer | undefined {
  const { v, code, kind, severity, ops, message, tree = [] } = record;
  const truncated = { ...record.truncated, errors: (record.truncated?.errors ?? 0) + tree.length - 1 };
  return (
    asJson(record, MAX_RECORD) ?? asJson({ v, code, kind, severity, ops, message, truncated }, MAX_RECORD)
  );
}
