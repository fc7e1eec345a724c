import { checkBoundaryOptions, type CoreOptions, type FailureContext } from "../../boundary/options.ts";
import { valueOf } from "../../boundary/success.ts";
import type { OpError } from "../../error/types.ts";
import type { LogContext } from "../../report/log.ts";
import type { Advised, Checked } from "../../result/body-types.ts";
import type { OkOf } from "../../result/types.ts";

/** Options of `boundary`. */
export interface BoundaryOptions extends CoreOptions {
  /** Returns, or throws, what the host takes for a failure. By default that is the error itself. */
  toThrow?: ((error: OpError, context: FailureContext & { status: number }) => unknown) | undefined;
}

/** What `boundary` returns. */
export interface Boundary {
  /**
   * A promise of the value of an outcome, or of a function's. A failure is logged once, with the context's keys,
   * and the promise rejects with what `toThrow` returns.
   */
  readonly run: <R extends Checked<R>>(
    this: Advised<R>,
    outcome: R | (() => R),
    context?: LogContext,
  ) => Promise<OkOf<R>>;
}

/**
 * Where failures end in any host that takes a value for success and a throw for failure.
 *
 * @example
 * declare function findTitle(id: string): ResultAsync<string, OpError>;
 *
 * const { run } = boundary({ logger: console, toThrow: (error) => new Error(error.message) });
 * const title = await run(findTitle("1"), { jobId: "7" });
 */
export function boundary(options: BoundaryOptions): Boundary {
  checkBoundaryOptions(options, ["toThrow"]);
  const { toThrow } = options;
  const run = (outcome: unknown, context?: LogContext): Promise<unknown> =>
    valueOf(outcome, options, { toThrow, logKeys: () => context });
  // The value is the outcome's own.
  return { run } as Boundary;
}
