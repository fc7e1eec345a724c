import { Err, Ok, type ResultAsync } from "neverthrow";
import { Canceled, type Upstream } from "../../error/built-in.ts";
import { misuse } from "../../error/misuse.ts";
import type { Definition, OpError, Received } from "../../error/types.ts";
import { classify } from "../../foreign/classify.ts";
import { read } from "../../safe-read.ts";
import { resultAsync } from "../../result/fast-async.ts";
import type { AnyResult } from "../../result/types.ts";
import { type Extra, reviveListed, upstreamError, withRecord } from "../upstream.ts";
import { readProblem } from "./read-problem.ts";
import { isPlainId } from "../../boundary/request-id.ts";
import { parseRetryAfter } from "../../foreign/retry-after.ts";
import { meaningOf } from "./status.ts";

/** Options of `fromResponse`. */
export interface FromResponseOptions {
  /** Takes the record that a trusted service sends with `sendRecord`, so that the Op stack goes on into that service. */
  acceptRecord?: boolean | undefined;
}

/** What lets an operator find the failure in the other service's log. Only plain words of the body are kept. */
function summaryOf(status: number, { code, requestId }: Record<string, unknown>): string {
  const request = isPlainId(requestId) ? ` to request ${requestId}` : "";
  return `answered ${status}${isPlainId(code) ? ` ${code}` : ""}${request}`;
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
  return new Err(
    meaning === "canceled" ? Canceled(undefined, { cause }) : upstreamError(meaning, undefined, { cause }),
  );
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
