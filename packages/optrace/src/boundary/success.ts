// What may reach a host as a success. An Ok that holds an Err, or work that nobody waited for, may not.
import { Unexpected } from "../error/define/built-in.ts";
import { joinKeyed, type MemberKey } from "../error/define/join.ts";
import { toOpError } from "../error/define/wrap.ts";
import type { OpError } from "../error/types.ts";
import { warnOnce } from "../options.ts";
import type { LogContext } from "../report/log.ts";
import { isResultAsync, isThenable } from "../result/fast-async.ts";
import { begin, toResult } from "../result/settle.ts";
import { isObject, isResult, read } from "../safe-read.ts";
import { conclude, type Host, logFailure } from "./conclude.ts";
import type { CoreOptions } from "./options.ts";

/** Throws `UNEXPECTED` if a value that is about to be sent as a success is an Err, or an Ok around one. */
export function refuseErr(value: unknown): void {
  for (let inner = value; isObject(inner) && isResult(inner); inner = inner.value)
    if (inner.isErr())
      throw Unexpected(undefined, {
        cause: inner.error,
        detail: "an Ok holds an Err; join the two with andThen",
      });
}

const unawaited = (cause?: unknown): Unexpected =>
  Unexpected(undefined, { cause, detail: "an Ok holds a promise or a ResultAsync; add yield* or await" });

/** Waits for the work, so that its failure is the cause in the one log line. Only a plain value comes through. */
const plainValueOf = (work: PromiseLike<unknown>): Promise<unknown> =>
  Promise.resolve(work).then(
    (value) => {
      if (isResult(value)) throw unawaited(value.isErr() ? value.error : undefined);
      return value;
    },
    (thrown) => Promise.reject(unawaited(thrown)),
  );

/**
 * Call it before you send a handler's value. It throws `UNEXPECTED` for an Err, and returns a promise that rejects with
 * it for a promise or a ResultAsync. `hasAnswered` excuses a promise with which the handler sent the answer itself.
 */
export function checkBody(value: unknown, hasAnswered?: () => boolean): Promise<never> | undefined {
  if (!isThenable(value)) return void refuseErr(value);
  // It resolves only if there is nothing left to send.
  return plainValueOf(value).then(() => {
    if (!hasAnswered?.()) throw unawaited();
  }) as Promise<never>;
}

/** As `checkBody`, for a host that waits for a promise by itself. Returns the value, or a promise of it. */
export function checkedValue(value: unknown): unknown {
  if (isThenable(value)) return plainValueOf(value);
  refuseErr(value);
  return value;
}

type Inner = readonly [key: MemberKey | undefined, result: unknown];

const mayHaveFailed = (value: unknown): boolean =>
  isObject(value) && ("isErr" in value ? isResult(value) && value.isErr() : isResultAsync(value));

/** Each Err and ResultAsync that a value is, or has as a property, as an item, or as an item of a property. */
function innerResultsOf(value: object): Inner[] | undefined {
  if (mayHaveFailed(value)) return [[undefined, value]];
  let found: Inner[] | undefined;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      if (mayHaveFailed(value[index])) (found ??= []).push([index, value[index]]);
  } else if (!ArrayBuffer.isView(value)) {
    for (const key of Object.keys(value)) {
      const inner = (value as Record<string, unknown>)[key];
      if (!Array.isArray(inner)) {
        if (mayHaveFailed(inner)) (found ??= []).push([key, inner]);
      } else
        for (const [index, item] of innerResultsOf(inner) ?? [])
          (found ??= []).push([`${key}.${index}`, item]);
    }
  }
  return found;
}

/** Logs the Errs inside a value that went out as a success, in one line. A ResultAsync gets its own line if it fails. */
export function logInnerErrs(value: unknown, options: CoreOptions, host: Pick<Host, "logKeys">): void {
  let found: Inner[] | undefined;
  try {
    if (isObject(value)) found = innerResultsOf(value);
  } catch {
    // A getter threw. Whoever serialises the value reports that.
  }
  if (found) logAll(found, options, { ...host.logKeys(), message: "a success holds an Err" });
}

function logAll(found: readonly Inner[], options: CoreOptions, context: LogContext): void {
  const log = (error: OpError): void => logFailure(error, options, context);
  const errors: Inner[] = [];
  for (const [key, result] of found) {
    if (!isResultAsync(result)) {
      errors.push([key, read(result, "error")]);
      continue;
    }
    warnOnce("a success holds a ResultAsync that nobody waited for; add yield* or await");
    Promise.resolve(result).then(
      (late) => isResult(late) && late.isErr() && log(toOpError(late.error)),
      (thrown) => log(toOpError(thrown)),
    );
  }
  if (errors.length) log(toOpError(errors.length === 1 ? errors[0]![1] : joinKeyed(errors)));
}

/**
 * The value of an outcome, or of the function that returns one, for a host that takes a throw for failure. On an Err or
 * a throw, the failure is logged, and it rejects with what the host's `toThrow` returns.
 */
export async function valueOf(work: unknown, options: CoreOptions, host: Host): Promise<unknown> {
  let failure: unknown;
  try {
    // A function is called here, so that a synchronous throw is caught too.
    const result = toResult(await begin(typeof work === "function" ? (work as () => unknown)() : work));
    if (result.isOk()) {
      const value = await checkedValue(result.value);
      logInnerErrs(value, options, host);
      return value;
    }
    failure = result.error;
  } catch (thrown) {
    failure = thrown;
  }
  throw conclude(failure, options, host).thrown;
}
