import { status } from "@grpc/grpc-js";
import { Canceled, type Upstream } from "../../error/built-in.ts";
import { misuse } from "../../error/misuse.ts";
import type { Definition, OpError, Received } from "../../error/types.ts";
import { withSecondary } from "../../error/wrap.ts";
import { quietly, read } from "../../safe-read.ts";
import { isPlainId, REQUEST_ID_HEADER } from "../../boundary/request-id.ts";
import { reviveListed, upstreamError, withRecord } from "../upstream.ts";
import { kindOfStatus } from "./codes.ts";
import { CODE_KEY, MAX_PUSHBACK, PUBLIC_KEY, PUSHBACK_KEY, RECORD_KEY } from "./trailers.ts";

/** Options of `fromStatus`. */
export interface FromStatusOptions {
  /** Takes the record that a trusted service sends with `sendRecord`, so that the Op stack goes on into that service. */
  acceptRecord?: boolean | undefined;
}

type Trailer = (key: string) => string | undefined;

/** grpc-js's words for a call that this process cancelled. */
const CANCELLED_HERE = /^Cancelled (on client|by parent call)$/;

const parse = (json: string | undefined): unknown => quietly((): unknown => JSON.parse(json ?? ""));

/** The public form. A bare code, as a server in another language may send, will do for a definition that exposes nothing. */
function sentForm(trailer: Trailer, definitions: readonly Definition[]): unknown {
  const form = trailer(PUBLIC_KEY);
  if (form !== undefined) return parse(form);
  const code = quietly(() => decodeURIComponent(trailer(CODE_KEY) ?? ""));
  return definitions.some((listed) => listed.code === code && !listed.expose.length) ? { code } : undefined;
}

function failureOf(failure: unknown, definitions: readonly Definition[], acceptRecord: boolean): OpError {
  if (!Array.isArray(definitions)) throw misuse("the definitions", "an array", definitions);
  const code = read(failure, "code");
  if (typeof code !== "number") return upstreamError(undefined, undefined, { cause: failure });
  // Anything but a Metadata throws here, and so has no trailers.
  const metadata = read(failure, "metadata") as { get(key: string): (string | Buffer)[] };
  const trailer: Trailer = (key) => quietly(() => metadata.get(key)[0]?.toString());
  const sentCode = trailer(CODE_KEY);
  if (code === Number(status.CANCELLED) && !sentCode && CANCELLED_HERE.test(String(read(failure, "details"))))
    return Canceled(undefined, { cause: failure });

  const pushback = trailer(PUSHBACK_KEY);
  const isWait = /^\d+$/.test(pushback ?? "");
  const requestId = trailer(REQUEST_ID_HEADER);
  const named = `${status[code] ?? code}${isPlainId(sentCode) ? ` ${sentCode}` : ""}`;
  const extra = {
    retryAfter: isWait ? Math.min(Number(pushback), MAX_PUSHBACK) : undefined,
    detail: `status ${named}${isPlainId(requestId) ? ` for request ${requestId}` : ""}`,
  };
  const form = sentForm(trailer, definitions);
  // Only the failure itself tells operators why there was no connection, so an `UPSTREAM` keeps it.
  // So does a listed error whose pushback is no wait, which is how a server says "do not retry".
  const refusesRetry = pushback !== undefined && !isWait;
  const revive = (cause?: OpError): OpError =>
    reviveListed(form, definitions, { ...extra, cause: cause ?? (refusesRetry ? failure : undefined) }) ??
    upstreamError(kindOfStatus(code), code, { ...extra, cause: cause ?? failure });

  const record = acceptRecord ? trailer(RECORD_KEY) : undefined;
  return record === undefined ? revive() : withRecord(parse(record) ?? record, definitions, revive);
}

/**
 * The error for a failed call, from grpc-js's ServiceError or status. A listed code comes back as its typed error, a
 * cancellation of our own is `CANCELED`, and anything else is `UPSTREAM`, retryable only where the status is. Never throws.
 */
export function fromStatus<D extends Definition = never>(
  failure: unknown,
  definitions?: readonly D[],
  options?: FromStatusOptions,
): Received<D> | Upstream | Canceled;
export function fromStatus(
  failure: unknown,
  definitions: readonly Definition[] = [],
  options?: FromStatusOptions,
): OpError {
  try {
    return failureOf(failure, definitions, options?.acceptRecord === true);
  } catch (later) {
    return withSecondary(upstreamError(undefined, undefined, { cause: failure }), later);
  }
}
