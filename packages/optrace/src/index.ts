export {
  /**
   * Returns a failed Result. From neverthrow.
   *
   * @example
   * const result = err(TimedOut());
   */
  err,
  /**
   * The class of a failed Result, whose `error` is the failure. From neverthrow.
   *
   * @example
   * const failed: Err<never, TimedOut> = err(TimedOut());
   */
  Err,
  /**
   * Returns a failed ResultAsync. From neverthrow.
   *
   * @example
   * const result = await errAsync(TimedOut());
   */
  errAsync,
  /**
   * Turns an async function that throws into one that returns a ResultAsync. From neverthrow; see also `attempt`.
   *
   * @example
   * const get = fromAsyncThrowable((url: string) => fetch(url), (cause) => Upstream({}, { cause }));
   */
  fromAsyncThrowable,
  /**
   * Turns a promise into a ResultAsync. From neverthrow; `attempt` also catches a synchronous throw.
   *
   * @example
   * const response = fromPromise(fetch("https://example.com"), (cause) => Upstream({}, { cause }));
   */
  fromPromise,
  /**
   * Turns a promise that never rejects into a ResultAsync. From neverthrow.
   *
   * @example
   * const waited = fromSafePromise(new Promise((resolve) => setTimeout(resolve, 100)));
   */
  fromSafePromise,
  /**
   * Turns a function that throws into one that returns a Result. From neverthrow; see also `attemptSync`.
   *
   * @example
   * const parseUrl = fromThrowable((text: string) => new URL(text), (cause) => Unexpected(undefined, { cause }));
   */
  fromThrowable,
  /**
   * Returns a successful Result. From neverthrow.
   *
   * @example
   * const result = ok({ name: "Ada" });
   */
  ok,
  /**
   * The class of a successful Result, whose `value` is the value. From neverthrow.
   *
   * @example
   * const answer: Ok<number, never> = ok(42);
   */
  Ok,
  /**
   * Returns a successful ResultAsync. From neverthrow.
   *
   * @example
   * const doubled = await okAsync(21).map((n) => n * 2);
   */
  okAsync,
  /**
   * An `Ok` with a value or an `Err` with an error. From neverthrow.
   *
   * @example
   * declare const result: Result<number, TimedOut>;
   * console.log(result.isOk() ? result.value : result.error.code);
   */
  Result,
  /**
   * A Result that you await. It has a Result's methods, and is not a `Promise`. From neverthrow.
   *
   * @example
   * declare const price: ResultAsync<number, TimedOut>;
   * const cents = await price.map((euros) => euros * 100).unwrapOr(0);
   */
  ResultAsync,
  /**
   * Runs a generator in which `yield*` unwraps a Result. From neverthrow; `op` does the same and adds an Op.
   *
   * @example
   * const sum = safeTry(function* () {
   *   return ok((yield* ok(1)) + (yield* ok(2)));
   * });
   */
  safeTry,
} from "neverthrow";

export type { Kind, Severity } from "./kind.ts";
export { secret, type Secret } from "./redact/secret.ts";
export type { JsonObject } from "./redact/value.ts";
export { type Classifier, classify } from "./foreign/classify.ts";

export {
  Canceled,
  Invalid,
  type Issue,
  Multiple,
  TimedOut,
  Unexpected,
  Upstream,
} from "./error/define/built-in.ts";
export { configure } from "./error/configure.ts";
export type { ErrorDefinition } from "./error/define/definition-types.ts";
export { defineError } from "./error/define/define.ts";
export { explain, explainTree } from "./error/print/explain.ts";
export { join, joinAll } from "./error/define/join.ts";
export { isOpError } from "./error/layer.ts";
export { hasOp, opPaths, ops } from "./error/read/ops.ts";
export { toPublic } from "./error/print/public.ts";
export {
  fieldsOf,
  find,
  findAll,
  findWhere,
  is,
  kindOf,
  rootCause,
  severityOf,
} from "./error/read/search.ts";
export { type Traced, wrap } from "./error/define/wrap.ts";
export { isRetryable } from "./error/read/retryable.ts";
export type {
  BareJoin,
  Definition,
  ErrorOf,
  JoinError,
  MemberOf,
  NoFields,
  OpError,
  PublicError,
} from "./error/types.ts";

export { attempt, attemptSync } from "./result/attempt.ts";
// A declaration file needs these to name a detached `handle`, `run` or `go`.
export type { Advised, Checked, CheckedFor } from "./result/body-types.ts";
export { collect, partition } from "./result/collect.ts";
export { ignore, matchError, matchKind, must, recover } from "./result/handle.ts";
export { op, opSync, runOp, runOpSync } from "./result/op.ts";
export { transact } from "./transaction/transact.ts";
export type { ErrOf, OkOf, Outcome } from "./result/types.ts";
export { validate, validateSync } from "./result/validate.ts";

export type { BadRecord } from "./report/check.ts";
export { fromRecord } from "./report/from-record.ts";
export { type LogContext, logError, type Logger } from "./report/log.ts";
export type { PublicOf } from "./report/public-types.ts";
export { type ErrorRecord, toRecord } from "./report/record.ts";
export { deserializeResult, type SerializedResult, serializeResult } from "./report/serialize.ts";

export type { Context, SignalOption } from "./flow/context.ts";
export { group, traverse } from "./flow/group.ts";
export { breadthFirst, depthFirst, reversed } from "./flow/traversal.ts";
export { pipeline } from "./flow/pipeline.ts";
export type { Pipeline } from "./flow/pipeline-types.ts";
export { retry } from "./flow/retry.ts";
export type { RetryOptions } from "./flow/retry-options.ts";
export { scope, type Scope } from "./flow/scope.ts";
export { sticky, type Sticky } from "./flow/sticky.ts";
export { withTimeout } from "./flow/timeout.ts";
export { breakOnError, continueOnError, step, type Step } from "./flow/walker.ts";
