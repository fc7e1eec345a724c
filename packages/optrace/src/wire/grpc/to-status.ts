import { Metadata, type StatusObject } from "@grpc/grpc-js";
import { toPublic } from "../../error/public.ts";
import { toRecord } from "../../report/record.ts";
import { REQUEST_ID_HEADER, requestIdOf } from "../../boundary/request-id.ts";
import { ownRetryAfter } from "../upstream.ts";
import { statusOf } from "./codes.ts";
import * as trailers from "./trailers.ts";

/** Options of `toStatus`. */
export interface StatusOptions {
  /** Used if it is short and plain, so incoming metadata can be passed as it is. Otherwise one is made. */
  requestId?: string | Buffer | undefined;
  /** Adds the operators' record: Ops, fields, causes and stack frames. Only where every caller is trusted. */
  sendRecord?: boolean | undefined;
}

/**
 * The gRPC status for any failure, to give to a handler's callback: the Kind's code, the public message, and the error's
 * code and public form in metadata. Whatever is no OpError is `INTERNAL` and says nothing more. Never throws.
 */
export function toStatus(error: unknown, options?: StatusOptions): StatusObject {
  const form = toPublic(error);
  const metadata = new Metadata();
  metadata.set(trailers.CODE_KEY, encodeURIComponent(trailers.wellFormed(form.code)));
  metadata.set(REQUEST_ID_HEADER, requestIdOf(options?.requestId));

  const packed = trailers.packPublic(form);
  if (packed) metadata.set(trailers.PUBLIC_KEY, packed);
  const wait = ownRetryAfter(error);
  if (wait !== undefined)
    metadata.set(trailers.PUSHBACK_KEY, String(Math.min(Math.ceil(wait), trailers.MAX_PUSHBACK)));
  const record = options?.sendRecord === true && trailers.packRecord(toRecord(error));
  if (record) metadata.set(trailers.RECORD_KEY, record);

  return { code: statusOf(error), details: trailers.fitDetails(form.message), metadata };
}
