// Who is told of a failure.
import type { OpError } from "../error/types.ts";
import { logError } from "../report/log.ts";
import { type Settled, settleLoosely } from "../result/settle.ts";
import { failureListeners } from "./listeners.ts";
import type { CoreOptions, FailureContext } from "./options.ts";

/** Runs a callback whose failure must change no answer, and logs that failure. */
function aside(name: string, call: () => unknown, { logger }: CoreOptions, context: FailureContext): void {
  const check = (result: Settled): void => {
    if (result.isErr()) logError(logger, result.error, { ...context, message: `${name} failed` });
  };
  const settled = settleLoosely(call);
  if (settled instanceof Promise) void settled.then(check);
  else check(settled);
}

/** Writes a failure's one line, then tells the process's listeners and `onFailure`. Never throws. */
export function report(
  error: OpError,
  options: CoreOptions,
  context: FailureContext,
  aliases: readonly unknown[],
): void {
  const { logger, onFailure } = options;
  logError(logger, error, context);
  for (const listener of failureListeners())
    aside("a listener", () => listener(error, { ...context }, aliases), options, context);
  if (onFailure) aside("onFailure", () => onFailure(error, { ...context }), options, context);
}
