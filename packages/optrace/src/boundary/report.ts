import type { OpError } from "../error/types.ts";
import { type LogContext, logError } from "../report/log.ts";
import type { CoreOptions } from "./options.ts";
import { statusOf } from "./status.ts";

/** Writes a failure's one line. Never throws. */
export function report(error: OpError, { logger }: CoreOptions, keys: LogContext): void {
  logError(logger, error, { ...keys, status: statusOf(error) });
}
