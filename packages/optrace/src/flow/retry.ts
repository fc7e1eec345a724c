import { Err, type ResultAsync } from "neverthrow";
import { onAbort } from "../abort.ts";
import { isRetryable } from "../error/traits.ts";
import type { OpError } from "../error/types.ts";
import { addLayer, withSecondary } from "../error/wrap.ts";
import { resultAsync } from "../result/fast-async.ts";
import { settle, type Settled, settleLoosely } from "../result/settle.ts";
import type { FailureOf, OkOf, Outcome } from "../result/types.ts";
import { waitAfter } from "./backoff.ts";
import { canceled, type IfSignal, type SignalOption, underSignal } from "./cancel.ts";
import { checkCount, checkDuration, checkSignal } from "./options.ts";
import { type Context, contextOf } from "./signal.ts";
import { type IfTimeout, runTimed, type Timed } from "./timeout.ts";

/** When and how often to try again. All times are in ms. */
export interface RetryOptions<E = OpError, Ms extends number = number> {
  /** How many attempts in all. The default is 3. */
  attempts?: number | undefined;
  /** The first wait, 100 by default. It doubles each time, and jitter takes up to half off. */
  delay?: number | undefined;
  /** The longest wait, 30,000 by default. An error whose `retryAfter` is longer is not retried. */
  maxDelay?: number | undefined;
  /** The time for all attempts and waits together. An attempt that still runs then is timed out. */
  deadline?: Ms | undefined;
  /** Whether this error is worth another attempt. The default is `isRetryable`. */
  when?: ((error: E) => boolean) | undefined;
  /** Called before each wait, with the number of the attempt that failed. If it throws, retrying ends. */
  onRetry?: ((error: E, next: { attempt: number; delay: number }) => unknown) | undefined;
}

export function checkRetry({ attempts, delay, maxDelay, deadline }: RetryOptions<never>): void {
  checkCount("attempts", attempts);
  checkDuration("delay", delay);
  checkDuration("maxDelay", maxDelay);
  checkDuration("deadline", deadline);
}

function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const wake = (): void => {
      clearTimeout(timer);
      stopListening();
      resolve();
    };
    const timer = setTimeout(wake, ms);
    const stopListening = onAbort(signal, wake);
  });
}

/** Runs the attempts. `timeout` bounds each one. */
export async function runRetrying(
  task: (context: Context) => unknown,
  options: RetryOptions,
  { signal, onLate, timeout = Infinity }: Timed & { readonly timeout?: number | undefined },
): Promise<Settled> {
  const { attempts = 3, deadline = Infinity, when = isRetryable, onRetry } = options;
  const ends = performance.now() + deadline;
  const timeLeft = (): number => Math.max(0, ends - performance.now());
  if (signal?.aborted) return new Err(canceled(signal));

  let last: OpError | undefined;
  for (let attempt = 1; ; attempt++) {
    const giveUp = (error: OpError, also?: OpError): Settled =>
      new Err(addLayer(also ? withSecondary(error, also) : error, undefined, { attempts: attempt }));

    const limit = Math.min(timeout, timeLeft());
    let pastDeadline = false;
    const result = await (limit === Infinity
      ? settle(() => task(contextOf(signal)))
      : runTimed(limit, task, { signal, onLate, onTimeout: () => (pastDeadline = limit < timeout) }));
    if (result.isOk()) return result;

    const { error } = underSignal(result, signal) as typeof result;
    if (signal?.aborted) return giveUp(error, last);
    if (pastDeadline) return last ? giveUp(last, error) : giveUp(error);
    if (attempt >= attempts) return giveUp(error);

    const wanted = await settleLoosely(() => when(error));
    if (wanted.isErr()) return giveUp(error, wanted.error);
    const delay = wanted.value ? waitAfter(error, attempt, options) : undefined;
    if (delay === undefined || delay >= timeLeft()) return giveUp(error);
    const told = await settleLoosely(() => onRetry?.(error, { attempt, delay }));
    if (told.isErr()) return giveUp(error, told.error);

    await sleep(Math.min(delay, timeLeft()), signal);
    if (signal?.aborted) return giveUp(canceled(signal), error);
    if (!timeLeft()) return giveUp(error);
    last = error;
  }
}

/**
 * Calls `fn` until it succeeds or should not be tried again. Waits honour the error's `retryAfter` and end on abort.
 * Gives the last error, with the number of attempts in its record.
 */
export function retry<R extends Outcome, Signal extends AbortSignal = never, Ms extends number = never>(
  fn: (context: Context) => R,
  options?: RetryOptions<FailureOf<R>, Ms> & SignalOption<Signal>,
): ResultAsync<OkOf<R>, FailureOf<R> | IfSignal<Signal> | IfTimeout<Ms>> {
  return resultAsync(
    settle(() => {
      checkRetry(options ?? {});
      checkSignal(options?.signal);
      // `when` and `onRetry` are given only the errors of `fn`.
      return runRetrying(fn, (options ?? {}) as RetryOptions, { signal: options?.signal });
    }),
  );
}
