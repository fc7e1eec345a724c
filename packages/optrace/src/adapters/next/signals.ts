// How Next.js marks the throws with which it steers a request or a render. tests/next holds this to its `unstable_rethrow`.
import { tracedTree } from "../../error/tree.ts";
import { read } from "../../safe-read.ts";

/** `NEXT_NOT_FOUND` is from before 15.1. */
const DIGEST =
  /^(NEXT_REDIRECT;|NEXT_HTTP_ERROR_FALLBACK;|(NEXT_NOT_FOUND|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION|NEXT_PRERENDER_INTERRUPTED|INSTANT_VALIDATION_ERROR)$)/;

function isSignal(value: unknown): boolean {
  const digest = read(value, "digest");
  return (
    (typeof digest === "string" && DIGEST.test(digest)) ||
    // `cookies()` on a page that must be static: it has to fail the build.
    read(value, "code") === "NEXT_STATIC_GEN_BAILOUT" ||
    read(value, "$$typeof") === Symbol.for("react.postpone")
  );
}

/**
 * The signal that a value is or holds. As Next does, it looks under any error: an uncached `fetch` stops a prerender
 * by rejecting, which `fromResponse` or a translation will have taken for an outage.
 */
export const signalIn = (value: unknown): unknown =>
  tracedTree(value).find((visit) => isSignal(visit.value))?.value;
