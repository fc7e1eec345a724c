// The end of a failure in a host that takes throws, and has no answer for us to write.
import type { OpError } from "../error/types.ts";
import type { LogContext } from "../report/log.ts";
import { begin, toResult } from "../result/settle.ts";
import { sendable } from "./body.ts";
import { type Host, judge } from "./judge.ts";
import type { CoreOptions, FailureContext } from "./options.ts";
import { report } from "./report.ts";
import { statusOf } from "../error/status.ts";

/**
 * Logs a failure once and gives what `deliver` makes of it, or throws the host's own throw again.
 * `deliver` may throw what it makes, as some hosts' helpers do.
 */
export function conclude<Out>(
  failure: unknown,
  options: CoreOptions,
  host: Host,
  keys: LogContext | undefined,
  deliver: (error: OpError, context: FailureContext & { status: number }) => Out,
): Out {
  const verdict = judge(failure, options, host);
  if (verdict.passes) {
    if (verdict.error) report(verdict.error, options, { ...keys }, []);
    throw verdict.thrown;
  }
  const context = { ...keys, status: statusOf(verdict.error) };
  let out: unknown;
  try {
    return (out = deliver(verdict.error, { ...context }));
  } catch (thrown) {
    throw (out = thrown);
  } finally {
    report(verdict.error, options, context, [failure, out]);
  }
}

/** The value of an outcome, or of the function that gives one. An Err's content or a throw goes to `fail`. */
export async function valueOf(work: unknown, fail: (failure: unknown) => never): Promise<unknown> {
  let outcome: unknown;
  try {
    // A function is called for the outcome, so that what it throws at once is caught too.
    outcome = await begin(typeof work === "function" ? (work as () => unknown)() : work);
  } catch (thrown) {
    return fail(thrown);
  }
  const result = sendable(toResult(outcome));
  return result.isOk() ? result.value : fail(result.error);
}
