import { REQUEST_ID_HEADER, requestIdOf } from "../../boundary/request-id.ts";
import { statusOf } from "../../error/status.ts";
import { toPublic } from "../../error/public.ts";
import type { PublicError } from "../../error/types.ts";
import { MAX_RETRY_AFTER_SECONDS } from "../../foreign/retry-after.ts";
import { type ErrorRecord, toRecord } from "../../report/record.ts";
import { ownRetryAfter } from "../upstream.ts";
import { titleOf } from "./status.ts";

export const PROBLEM_JSON = "application/problem+json";

/** An RFC 9457 body: the public form of an error, with its message as `detail`. */
export interface Problem extends Omit<PublicError, "message"> {
  type: "about:blank";
  /** The status's standard phrase. */
  title: string;
  status: number;
  /** The definition's message. */
  detail: string;
  requestId: string;
  /** Only with `sendRecord`. */
  record?: ErrorRecord;
}

/** Options of `toProblem` and `toResponse`. */
export interface ProblemOptions {
  /** Used if it is short and plain, so an incoming header can be passed as it is. Otherwise one is made. */
  requestId?: string | null | undefined;
  /** Adds the operators' record: Ops, fields, causes and stack frames. Only where every caller is trusted. */
  sendRecord?: boolean | undefined;
}

/** The RFC 9457 body for any failure. Whatever is no OpError is a 500 that says nothing more. Never throws. */
export function toProblem(error: unknown, options?: ProblemOptions): Problem {
  const { message, ...form } = toPublic(error);
  const status = statusOf(error);
  return {
    type: "about:blank",
    title: titleOf(status),
    status,
    detail: message,
    ...form,
    requestId: requestIdOf(options?.requestId),
    // Strictly, so that the text "false" from an environment variable does not turn it on.
    ...(options?.sendRecord === true && { record: toRecord(error) }),
  };
}

/** A response, in the terms that every framework takes. */
export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/** Whole seconds, rounded up so that nobody retries early. */
const formatRetryAfter = (ms: number): string =>
  String(Math.min(Math.ceil(ms / 1000), MAX_RETRY_AFTER_SECONDS));

export function toAnswer(error: unknown, options?: ProblemOptions): Answer {
  const problem = toProblem(error, options);
  const wait = ownRetryAfter(error);
  const headers = {
    "content-type": PROBLEM_JSON,
    // Caches may keep a 404 unasked, and with it another request's ID.
    "cache-control": "no-store",
    [REQUEST_ID_HEADER]: problem.requestId,
    ...(wait !== undefined && { "retry-after": formatRetryAfter(wait) }),
  };
  return { status: problem.status, headers, body: JSON.stringify(problem) };
}

/** A Fetch Response with `toProblem`'s body, `X-Request-ID`, and `Retry-After` if the error asks for a wait. */
export function toResponse(error: unknown, options?: ProblemOptions): Response {
  const { body, ...init } = toAnswer(error, options);
  return new Response(body, init);
}
