// A failure as a gRPC status. A peer drops the whole status if its trailers are too large, so each part has a limit.
// Without a record they stay under the 8 KiB that other gRPC libraries accept, and with one under Node's 64 KiB.
import { Metadata, type status, type StatusObject } from "@grpc/grpc-js";
import { REQUEST_ID_HEADER, requestIdOf } from "../../boundary/request.ts";
import { TimedOut } from "../../error/define/built-in.ts";
import { layerOf } from "../../error/layer.ts";
import { toPublic } from "../../error/print/public.ts";
import type { PublicError } from "../../error/types.ts";
import { grpcCodeOf, kindOfGrpcCode } from "../../foreign/rules/services.ts";
import type { Kind } from "../../kind.ts";
import { checkOptions } from "../../options.ts";
import { wellFormed } from "../../redact/text.ts";
import { type ErrorRecord, toRecord } from "../../report/record.ts";
import { isObject } from "../../safe-read.ts";
import { ownRetryAfter } from "../upstream.ts";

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

/**
 * The gRPC status code of an error's Kind, or `DEADLINE_EXCEEDED` for an abort that was a timeout. A value that is not an OpError is `INTERNAL`.
 *
 * @example
 * statusOf(TimedOut()); // 4, which is DEADLINE_EXCEEDED
 */
export function statusOf(error: unknown): status {
  const spec = layerOf(error)?.origin.spec;
  const isTimeout = spec?.kind === "canceled" && spec.status === TimedOut.status;
  return grpcCodeOf(isTimeout ? "deadline_exceeded" : (spec?.kind ?? "internal"));
}

/**
 * The Kind of a gRPC status code; undefined for `OK` and for a number that is not a status.
 *
 * @example
 * kindOfStatus(5); // "not_found"
 */
export const kindOfStatus = (code: number): Kind | undefined => kindOfGrpcCode(code);

/** Options of `toStatus`. */
export interface StatusOptions {
  /** Used if it is short and plain, so incoming metadata can be passed as it is. Otherwise one is made. */
  requestId?: string | Buffer | undefined;
  /** Adds the operators' record: Ops, fields, causes and stack frames. Only where every caller is trusted. */
  sendRecord?: boolean | undefined;
}

/**
 * The gRPC status for any failure, to give to a handler's callback: the Kind's code, the public message, and the error's
 * code and public form in metadata. A value that is not an OpError is `INTERNAL` and says nothing more. Never throws.
 *
 * @example
 * declare const callback: (status: object) => void;
 *
 * callback(toStatus(TimedOut(), { requestId: "r-17" }));
 */
export function toStatus(error: unknown, options?: StatusOptions): StatusObject {
  checkOptions("toStatus", options, ["requestId", "sendRecord"]);
  const form = toPublic(error);
  const metadata = new Metadata();
  metadata.set(CODE_KEY, encodeURIComponent(wellFormed(form.code)));
  metadata.set(REQUEST_ID_HEADER, requestIdOf(options?.requestId));

  const packed = packPublic(form);
  if (packed) metadata.set(PUBLIC_KEY, packed);
  const wait = ownRetryAfter(error);
  if (wait !== undefined) metadata.set(PUSHBACK_KEY, String(Math.min(Math.ceil(wait), MAX_PUSHBACK)));
  const record = options?.sendRecord === true && packRecord(toRecord(error));
  if (record) metadata.set(RECORD_KEY, record);

  return { code: statusOf(error), details: fitDetails(form.message), metadata };
}

/** The text, cut between characters so that it is within the cap once grpc-js has percent-encoded it. */
function fitDetails(text: string): string {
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

/** The public form as JSON. If that is too large, it is shortened and marked `truncated`; undefined if that does not help. */
function packPublic(form: PublicError): Buffer | undefined {
  let packed = asJson(form, MAX_PUBLIC);
  for (let items = 256; !packed && items >= 1; items >>= 1)
    packed = asJson(shorten({ ...form, truncated: true }, items), MAX_PUBLIC);
  return packed;
}

/** The record as JSON. If that is too large, only its required keys; undefined if those are too large as well. */
function packRecord(record: ErrorRecord): Buffer | undefined {
  const { v, code, kind, severity, ops, message, tree = [] } = record;
  const truncated = { ...record.truncated, errors: (record.truncated?.errors ?? 0) + tree.length - 1 };
  return (
    asJson(record, MAX_RECORD) ?? asJson({ v, code, kind, severity, ops, message, truncated }, MAX_RECORD)
  );
}
