import { Err, Ok, type ResultAsync } from "neverthrow";
import type { Canceled, Upstream } from "../../error/built-in.ts";
import { misuse } from "../../error/misuse.ts";
import type { Definition, OpError, Received } from "../../error/types.ts";
import { classify } from "../../foreign/classify.ts";
import { scrub } from "../../redact/scrub.ts";
import { read } from "../../safe-read.ts";
import { resultAsync } from "../../result/fast-async.ts";
import type { AnyResult } from "../../result/types.ts";
import { abortedCall, type Extra, reviveListed, upstreamError, withRecord } from "../upstream.ts";
import { readProblem } from "./read-problem.ts";
import { isPlainId } from "../../boundary/request-id.ts";
import { parseRetryAfter } from "../../foreign/retry-after.ts";
import { meaningOf, titleOf } from "./status.ts";

/** Options of `fromResponse`. */
export interface FromResponseOptions {
  /** Takes the record that a trusted service sends with `sendRecord`, so that the Op stack goes on into that service. */
  acceptRecord?: boolean | undefined;
}

const MAX_WORDS = 200;

/** It is scrubbed before it is cut, since half a secret would not be recognised. */
const wordsOf = (text: unknown, usual: string): string =>
  typeof text === "string" && text !== usual ? scrub(text.slice(0, 20 * MAX_WORDS)).slice(0, MAX_WORDS) : "";

/**
 * What lets an operator find the failure in the other service's log. A problem's `title` and `type` are the same for all
 * of its occurrences; its `detail` may quote input, and is never kept.
 */
function summaryOf(status: number, problem: Record<string, unknown>): string {
  const { code, requestId } = problem;
  const request = isPlainId(requestId) ? ` to request ${requestId}` : "";
  const title = wordsOf(problem.title, titleOf(status));
  const type = wordsOf(problem.type, "about:blank");
  return `answered ${status}${isPlainId(code) ? ` ${code}` : ""}${request}${title && `: ${title}`}${type && ` (${type})`}`;
}

async function failureOf(
  response: Response,
  definitions: readonly Definition[],
  options: FromResponseOptions | undefined,
): Promise<OpError> {
  const { status } = response;
  const retryAfter = parseRetryAfter(response.headers.get("retry-after"));
  const upstream = (extra: Extra): Upstream => upstreamError(meaningOf(status), status, extra);
  const reading = await readProblem(response);
  if ("fault" in reading) return upstream({ retryAfter, detail: `answered ${status} with ${reading.fault}` });

  const { problem } = reading;
  const extra = { retryAfter, detail: summaryOf(status, problem) };
  const revive = (cause?: OpError): OpError =>
    reviveListed(problem, definitions, { ...extra, cause }) ?? upstream({ ...extra, cause });
  return options?.acceptRecord === true && problem.record !== undefined
    ? withRecord(problem.record, definitions, revive)
    : revive();
}

function noAnswer(cause: unknown): AnyResult {
  const meaning = classify(cause);
  return new Err(meaning === "canceled" ? abortedCall(cause) : upstreamError(meaning, undefined, { cause }));
}

/**
 * Ok with the unread response if its status is 2xx. Otherwise a listed code comes back as its typed error, and anything
 * else is `UPSTREAM`: 502, 503 or 504, and retryable only where the status is. Never rejects.
 */
export function fromResponse<D extends Definition = never>(
  response: Response,
  definitions?: readonly D[],
  options?: FromResponseOptions,
): ResultAsync<Response, Received<D> | Upstream>;
/** As above, for `fetch`'s promise. If it rejects, that is `UPSTREAM` too, or `CANCELED` after an abort. */
export function fromResponse<D extends Definition = never>(
  response: PromiseLike<Response>,
  definitions?: readonly D[],
  options?: FromResponseOptions,
): ResultAsync<Response, Received<D> | Upstream | Canceled>;
export function fromResponse(
  pending: Response | PromiseLike<Response>,
  definitions: readonly Definition[] = [],
  options?: FromResponseOptions,
): ResultAsync<Response, OpError> {
  // Misuse, such as axios's response in place of fetch's, ends as the cause of an `UPSTREAM`: there is no other type for it.
  const judge = async (response: Response): Promise<AnyResult> => {
    if (typeof read(response, "ok") !== "boolean") throw misuse("the response", "a Fetch Response", response);
    if (!Array.isArray(definitions)) throw misuse("the definitions", "an array", definitions);
    return response.ok ? new Ok(response) : new Err(await failureOf(response, definitions, options));
  };
  return resultAsync(Promise.resolve(pending).then(judge).catch(noAnswer));
}
