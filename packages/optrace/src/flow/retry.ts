import { Err, type ResultAsync } from "neverthrow";
import { onAbort } from "../abort.ts";
import { addLayer, unknownOutcome, withSecondary } from "../error/define/wrap.ts";
import { layerOf } from "../error/layer.ts";
import { explain } from "../error/print/explain.ts";
import { isRetryable, isUnsafeToRepeat } from "../error/read/retryable.ts";
import { visibleTree, wholeTree } from "../error/read/tree.ts";
import type { OpError } from "../error/types.ts";
import { propertiesOf } from "../foreign/properties.ts";
import { DO_NOT_RETRY } from "../foreign/retry-after.ts";
import { InFlight } from "../in-flight.ts";
import { checkCount, checkDuration, checkFunction, checkSignal, MAX_TIMER } from "../misuse.ts";
import { checkOptions } from "../options.ts";
import { reportLate } from "../report/late.ts";
import type { Advised, Checked, Returns } from "../result/body-types.ts";
import { resultAsync } from "../result/fast-async.ts";
import { settle, type Settled, settleLoosely } from "../result/settle.ts";
import type { FailureOf, ValueOf } from "../result/types.ts";
import { shared } from "../settings.ts";
import { canceled, type Context, type IfSignal, type SignalOption } from "./context.ts";
import type { RetryOptions } from "./retry-options.ts";
import { Deadline, type IfTimeout, type Limits, runTimed } from "./timeout.ts";

export const RETRY_OPTIONS = [
  "attempts",
  "delay",
  "maxDelay",
  "deadline",
  "grace",
  "when",
  "onRetry",
] as const;

/** How many failures of earlier attempts are kept beside the last. */
const MAX_EARLIER = 3;

export function checkRetry(options: RetryOptions<never>): void {
  checkCount("attempts", options.attempts);
  for (const name of ["delay", "maxDelay", "deadline", "grace"] as const) checkDuration(name, options[name]);
}

/**
 * Calls `fn` until it succeeds or should not be tried again. Waits honour the error's `retryAfter` and end on abort.
 * `attempt` counts from 1. An attempt never starts while an earlier one may still undo something.
 * Returns the last error. Its record has the number of attempts, and the earlier failures that differ from it.
 *
 * @example
 * const response = await retry(({ signal }) => attempt(() => fetch("https://example.com", { signal })), { attempts: 5 });
 */
export function retry<
  R extends Checked<R>,
  Signal extends AbortSignal = never,
  Ms extends number = never,
  Wanted = never,
  Stage extends string = "",
>(
  this: Advised<R>,
  fn: (context: Context & { readonly attempt: number }) => Returns<R, Wanted, Stage>,
  options?: RetryOptions<FailureOf<R>, Ms> & SignalOption<Signal>,
): ResultAsync<ValueOf<R, Wanted>, FailureOf<R> | IfSignal<Signal> | IfTimeout<Ms>> {
  return resultAsync(
    settle(() => {
      checkFunction("what retry calls", fn);
      checkOptions("retry", options, [...RETRY_OPTIONS, "signal"]);
      checkRetry(options ?? {});
      checkSignal(options?.signal);
      // `when` and `onRetry` are given only the errors of `fn`.
      return runRetrying(fn, (options ?? {}) as RetryOptions, { signal: options?.signal });
    }),
  );
}

/** What a pipeline's step adds to a retry. */
interface StepHooks {
  /** Takes the place of `reportLate`. */
  readonly report?: (error: OpError) => void;
  /** The success of an attempt that timed out, if it is to be the result in place of another attempt. */
  readonly takeLateSuccess?: () => Settled | undefined;
}

/** Runs the attempts. Never rejects. */
export async function runRetrying(
  task: (context: Context & { readonly attempt: number }) => unknown,
  options: RetryOptions,
  given: Limits & StepHooks,
): Promise<Settled> {
  const { attempts = 3, deadline: ms = Infinity, grace = 10_000, when = isRetryable, onRetry } = options;
  const { signal, report = reportLate, takeLateSuccess } = given;
  if (signal?.aborted) return new Err(canceled(signal));
  const deadline = ms === Infinity ? undefined : new Deadline(ms);
  const limits = { ...given, deadline };
  const around = new InFlight(signal);
  const history = new History();

  try {
    for (let attempt = 1; ; attempt++) {
      const work = around.call(() => new InFlight(undefined, "attempt"));
      const result = await runTimed((context) => task(Object.assign(context, { attempt })), work, limits);
      if (result.isOk()) return result;

      const { error } = result;
      const works = work.withLeftBehind(error);
      const giveUp = (first: OpError, second?: OpError): Settled =>
        new Err(around.own(history.finalError(attempt, works, first, second)));
      const stopped = (): Settled => (signal?.aborted ? giveUp(canceled(signal), error) : giveUp(error));
      const isOver = (): boolean => signal?.aborted === true || deadline?.left === 0;

      if (signal?.aborted) return giveUp(error, history.last);
      if (deadline?.passed) return history.last ? giveUp(history.last, error) : giveUp(error);
      if (attempt >= attempts) return giveUp(error);

      const wanted = await ask(() => when(error), limits);
      if (!wanted) return stopped();
      if (wanted.isErr()) return giveUp(error, wanted.error);
      const delay = wanted.value ? delayAfter(error, attempt, options) : undefined;
      if (delay === undefined || (deadline && delay >= deadline.left)) return giveUp(error);
      const told = await ask(() => onRetry?.(error, { attempt, delay }), limits);
      if (told?.isErr()) return giveUp(error, told.error);
      if (told) await sleep(delay, limits);
      deadline?.slept(delay);

      if (mayStillUndo(works)) await pause(grace, limits, untilNoneMayUndo(works));
      if (isOver()) return stopped();
      if (mayStillUndo(works))
        return giveUp(
          inDoubt(error, `an attempt was still running after ${grace} ms, and may yet undo its work`),
        );
      const lateSuccess = takeLateSuccess?.();
      if (lateSuccess) return lateSuccess;

      // What `when` agreed to did not show this yet.
      const unsafe = works.find((each) => each.unsafe)?.unsafe;
      if (unsafe) {
        const whole = withSecondary(error, unsafe);
        const stillWanted = await ask(() => when(whole), limits);
        if (!stillWanted?.unwrapOr(false))
          return giveUp(whole, stillWanted?.isErr() ? stillWanted.error : undefined);
      }
      if (hidesWorseFailure(error)) report(error);
      history.add(attempt, works, error);
    }
  } finally {
    around.ended = true;
    deadline?.clear();
  }
}

const mayStillUndo = (works: readonly InFlight[]): boolean => works.some(({ undoable }) => undoable > 0);

async function untilNoneMayUndo(works: readonly InFlight[]): Promise<void> {
  while (mayStillUndo(works)) for (const work of works) await work.untilNone("undoable");
}

/** True if going on to another attempt would hide more than an ordinary failure. */
export const hidesWorseFailure = (error: OpError): boolean =>
  isUnsafeToRepeat(error) ||
  wholeTree(error).some(({ role, value }) => role === "secondary" && !isRetryable(value));

/** The error, marked as one whose outcome is unknown. */
export const inDoubt = (error: OpError, detail: string): OpError =>
  withSecondary(error, unknownOutcome(detail));

/** What the attempts before the current one came to. */
export class History {
  last: OpError | undefined;
  /** The first few different failures, by their explanation. One more than are shown, since one may be the last's. */
  readonly #failures = new Map<string, { attempt: number; error: OpError }>();
  readonly #completed = new Set<string>();
  /** A pipeline that one attempt ran to its end, and a later one rolled back from the middle. */
  #partlyUndone: string | undefined;

  add(attempt: number, works: readonly InFlight[], error: OpError): void {
    this.last = error;
    const key = this.#failures.size <= MAX_EARLIER && explain(error);
    if (key && !this.#failures.has(key)) this.#failures.set(key, { attempt, error });
    this.#partlyUndone ??= this.#undoneBy(works);
    for (const { completed } of works) completed?.forEach((name) => this.#completed.add(name));
  }

  /** The error to give up with. The earlier failures change neither its code nor its severity. */
  finalError(attempts: number, works: readonly InFlight[], first: OpError, second?: OpError): OpError {
    let error = second ? withSecondary(first, second) : first;
    const shown = this.#failures.size ? [first, second ?? first].map((each) => explain(each)) : [];
    const earlier = [...this.#failures].filter(([key]) => !shown.includes(key)).slice(0, MAX_EARLIER);
    for (const [, { attempt, error: failure }] of earlier)
      error = withSecondary(error, addLayer(failure, undefined, { attempt }));

    const partlyUndone = this.#partlyUndone ?? this.#undoneBy(works);
    if (partlyUndone)
      error = inDoubt(
        error,
        `one attempt completed ${partlyUndone}, and a later one may have undone a part of it`,
      );
    return addLayer(error, undefined, { attempts });
  }

  /** A completed pipeline that this attempt rolled back, or that it may yet. */
  #undoneBy(works: readonly InFlight[]): string | undefined {
    return [...this.#completed].find((name) =>
      works.some((work) => work.undoable || work.rolledBack?.has(name)),
    );
  }
}

/**
 * The wait that the error asks for: the outermost `retryAfter` of our own, or else the longest that a server asked
 * for in a client's error. Infinity if a server asked us not to try again.
 */
function askedFor(error: OpError): number | undefined {
  let own: number | undefined;
  let foreign: number | undefined;
  for (const { value } of visibleTree(error)) {
    const origin = layerOf(value)?.origin;
    own ??= origin?.retryAfter;
    const wait = origin ? undefined : propertiesOf(value).retryAfterMs;
    if (wait === DO_NOT_RETRY) return Infinity;
    if (typeof wait === "number" && wait >= 0) foreign = Math.max(wait, foreign ?? 0);
  }
  return own ?? foreign;
}

/** The wait after this attempt; undefined if the error asks for more than we may wait. */
export function delayAfter(
  error: OpError,
  attempt: number,
  options: RetryOptions<never>,
): number | undefined {
  const { delay = 100, maxDelay = 30_000 } = options;
  const longest = Math.min(maxDelay, MAX_TIMER);
  const asked = askedFor(error);
  if (asked !== undefined) return asked <= longest ? Math.ceil(asked) : undefined;
  const backoff = delay && Math.min(longest, delay * 2 ** (attempt - 1));
  return Math.round(backoff * (1 - Math.random() / 2));
}

/** Waits until `ms` have passed, the signal is aborted, the deadline passes or `until` resolves. */
export async function pause(
  ms: number,
  { signal, deadline }: Limits,
  until?: Promise<unknown>,
): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopListening: (() => void) | undefined;
  await new Promise<void>((wake) => {
    if (ms < Infinity) timer = setTimeout(wake, ms);
    void until?.then(() => wake());
    stopListening = onAbort(signal, wake);
    if (deadline) deadline.onPass = wake;
    if (signal?.aborted || deadline?.passed) wake();
  });
  clearTimeout(timer);
  stopListening?.();
}

/** A watcher, such as `explore`, may make the wait shorter. */
const sleep = (ms: number, limits: Limits): unknown =>
  shared.watch ? shared.watch("wait", "", () => pause(ms, limits)) : pause(ms, limits);

/** What `when` or `onRetry` returns; undefined if the signal or the deadline came first. */
export async function ask(hook: () => unknown, limits: Limits): Promise<Settled | undefined> {
  const asked = settleLoosely(hook);
  if (!(asked instanceof Promise)) return asked;
  let answer: Settled | undefined;
  await pause(
    Infinity,
    limits,
    asked.then((result) => (answer = result)),
  );
  if (!answer) void asked.then((late) => late.isErr() && reportLate(late.error));
  return answer;
}
