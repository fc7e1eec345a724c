// Failures whose Kind says to try again, though another attempt cannot help.
import { read } from "../safe-read.ts";
import { NEVER } from "./answer.ts";
import { factsOf } from "./facts.ts";

/** A quota that only its owner can raise, unlike a rate limit. */
const SPENT =
  /^(?:insufficient_quota|billing_hard_limit_reached|ServiceQuotaExceededException|QuotaExceededError)$/;

/** True for a spent quota, a message that is too large for gRPC, and a server's word not to try again. */
export function isFinal(error: unknown): boolean {
  const { code, type, message, retryAfterMs } = factsOf(error);
  if (
    retryAfterMs === NEVER ||
    [code, type, read(error, "name")].some((word) => typeof word === "string" && SPENT.test(word))
  )
    return true;
  const words = message ?? read(error, "details");
  return (
    code === 8 &&
    typeof words === "string" &&
    /message (?:\w+ ){0,3}larger than|message with a size larger/i.test(words)
  );
}
