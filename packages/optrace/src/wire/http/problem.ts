// A failure as an HTTP response, in the form of RFC 9457.
import { REQUEST_ID_HEADER, requestIdOf } from "../../boundary/request.ts";
import { statusOf } from "../../error/layer.ts";
import { toPublic } from "../../error/print/public.ts";
import type { PublicError } from "../../error/types.ts";
import { MAX_RETRY_AFTER_SECONDS } from "../../foreign/retry-after.ts";
import { checkOptions } from "../../options.ts";
import { type ErrorRecord, toRecord } from "../../report/record.ts";
import { ownRetryAfter } from "../upstream.ts";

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

/**
 * The RFC 9457 body for any failure. A value that is not an OpError is a 500 that says nothing more. Never throws.
 *
 * @example
 * const { status, code } = toProblem(TimedOut(), { requestId: "r-17" }); // 504, "TIMED_OUT"
 */
export function toProblem(error: unknown, options?: ProblemOptions): Problem {
  checkOptions("toProblem", options, ["requestId", "sendRecord"]);
  return problemOf(error, options);
}

/**
 * A Fetch Response with `toProblem`'s body, `X-Request-ID`, and `Retry-After` if the error asks for a wait.
 *
 * @example
 * declare const result: Result<object, OpError>;
 * const response = result.match((value) => Response.json(value), toResponse);
 */
export function toResponse(error: unknown, options?: ProblemOptions): Response {
  checkOptions("toResponse", options, ["requestId", "sendRecord"]);
  const problem = problemOf(error, options);
  const headers = problemHeaders(error, problem.requestId);
  return new Response(JSON.stringify(problem), { status: problem.status, headers });
}

export function problemOf(error: unknown, options: ProblemOptions | undefined): Problem {
  const { code, kind, message: detail, fields, errors } = toPublic(error);
  const status = statusOf(error);
  // The ID is added below, so that it comes after the optional keys.
  const problem = { type: "about:blank", title: titleOf(status), status, detail, code, kind } as Problem;
  if (fields) problem.fields = fields;
  if (errors) problem.errors = errors;
  problem.requestId = requestIdOf(options?.requestId);
  // Strictly, so that the text "false" from an environment variable does not turn it on.
  if (options?.sendRecord === true) problem.record = toRecord(error);
  return problem;
}

export function problemHeaders(
  error: unknown,
  requestId: string,
  type: string = PROBLEM_JSON,
): [string, string][] {
  const headers: [string, string][] = [
    ["content-type", type],
    // A cache may keep a 404 by default, and with it another request's ID.
    ["cache-control", "no-store"],
    [REQUEST_ID_HEADER, requestId],
  ];
  const wait = ownRetryAfter(error);
  // Whole seconds, rounded up so that nobody retries early.
  if (wait !== undefined)
    headers.push(["retry-after", `${Math.min(Math.ceil(wait / 1000), MAX_RETRY_AFTER_SECONDS)}`]);
  return headers;
}

const TITLES: Readonly<Record<number, string>> = {
  400: "Bad Request",
  401: "Unauthorized",
  402: "Payment Required",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  406: "Not Acceptable",
  407: "Proxy Authentication Required",
  408: "Request Timeout",
  409: "Conflict",
  410: "Gone",
  411: "Length Required",
  412: "Precondition Failed",
  413: "Content Too Large",
  414: "URI Too Long",
  415: "Unsupported Media Type",
  416: "Range Not Satisfiable",
  417: "Expectation Failed",
  421: "Misdirected Request",
  422: "Unprocessable Content",
  423: "Locked",
  424: "Failed Dependency",
  425: "Too Early",
  426: "Upgrade Required",
  428: "Precondition Required",
  429: "Too Many Requests",
  431: "Request Header Fields Too Large",
  451: "Unavailable For Legal Reasons",
  499: "Client Closed Request",
  500: "Internal Server Error",
  501: "Not Implemented",
  502: "Bad Gateway",
  503: "Service Unavailable",
  504: "Gateway Timeout",
  505: "HTTP Version Not Supported",
  506: "Variant Also Negotiates",
  507: "Insufficient Storage",
  508: "Loop Detected",
  511: "Network Authentication Required",
};

/** The status's standard phrase, or that of its class. */
export const titleOf = (status: number): string =>
  TITLES[status] ?? (status < 500 ? "Client Error" : "Server Error");
