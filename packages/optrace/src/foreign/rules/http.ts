// Whatever has an HTTP status: clients, SDKs, http-errors, body-parser and Boom.
import type { Kind } from "../../kind.ts";
import { read } from "../../safe-read.ts";
import { type Kinds, lookUp, type Rule } from "./rule.ts";

const STATUSES: Kinds = {
  unauthenticated: /^401$/,
  permission_denied: /^403$/,
  not_found: /^(404|410)$/,
  // Not `aborted`, which would be retried.
  already_exists: /^409$/,
  failed_precondition: /^(402|412|428)$/,
  out_of_range: /^416$/,
  resource_exhausted: /^429$/,
  canceled: /^499$/,
  unimplemented: /^501$/,
  // Those from 520 are Cloudflare's for an origin that is down or slow, and Anthropic's for being overloaded.
  unavailable: /^(502|503|521|523|529)$/,
  deadline_exceeded: /^(408|504|522|524)$/,
  invalid_argument: /^4\d\d$/,
  internal: /^5\d\d$/,
};

/** Codes that say more than the status: Stripe's, and those that GraphQL servers send with a 200. */
const CODES: Kinds = {
  aborted: /^(idempotency_key_in_use|lock_timeout)$/,
  already_exists: /^resource_already_exists$/,
  invalid_argument: /^(BAD_USER_INPUT|(incorrect|invalid)_(number|cvc|expiry_month|expiry_year))$/,
  resource_exhausted: /^rate_limit$/,
  unauthenticated: /^UNAUTHENTICATED$/,
  permission_denied: /^FORBIDDEN$/,
};

export const kindOfHttpStatus = (status: number): Kind | undefined => lookUp(status, STATUSES);

export const http: Rule = ({ error, name, message, facts: { status, code, retryAfterMs } }) => {
  if (typeof status !== "number") return undefined;
  // Octokit makes up a 500 when there was no answer.
  if (status === 500 && name === "HttpError" && read(error, "cause")) return undefined;
  // GitHub and Google answer 403 for a rate limit.
  if (status === 403 && (Number(retryAfterMs) >= 0 || /rate limit/i.test(message)))
    return "resource_exhausted";
  return lookUp(code, CODES) ?? kindOfHttpStatus(status);
};
