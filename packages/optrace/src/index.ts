export {
  Err,
  err,
  errAsync,
  fromAsyncThrowable,
  fromPromise,
  fromSafePromise,
  fromThrowable,
  Ok,
  ok,
  okAsync,
  Result,
  ResultAsync,
  safeTry,
} from "neverthrow";

export type { Kind, Severity } from "./kind.ts";
export { type Secret, secret } from "./redact/secret.ts";
export type { JsonObject } from "./redact/value.ts";
export { type Classifier, classify } from "./foreign/classify.ts";

export { Canceled, Invalid, type Issue, Multiple, TimedOut, Unexpected, Upstream } from "./error/built-in.ts";
export { configure } from "./error/configure.ts";
export { defineError } from "./error/define.ts";
export { explain, explainTree } from "./error/explain.ts";
export { join, joinAll } from "./error/join.ts";
export { isOpError } from "./error/layer.ts";
export { opPaths, ops } from "./error/ops.ts";
export { hasOp } from "./error/pattern.ts";
export { toPublic } from "./error/public.ts";
export { find, findAll, findWhere, is } from "./error/search.ts";
export type { Traced } from "./error/traced.ts";
export { fieldsOf, isRetryable, kindOf, rootCause, severityOf } from "./error/traits.ts";
export type {
  BareJoin,
  Definition,
  ErrorDefinition,
  ErrorOf,
  JoinError,
  MemberOf,
  NoFields,
  OpError,
  PublicError,
} from "./error/types.ts";
export { wrap } from "./error/wrap.ts";

export { attempt, attemptSync } from "./result/attempt.ts";
export { collect, partition } from "./result/collect.ts";
export { matchError, matchKind } from "./result/match.ts";
export { ignore, must } from "./result/must.ts";
export { op, opSync } from "./result/op.ts";
export { recover } from "./result/recover.ts";
export { runOp, runOpSync } from "./result/run-op.ts";
export { transact } from "./result/transact.ts";
export type { ErrOf, OkOf, Outcome } from "./result/types.ts";
export { validate, validateSync } from "./result/validate.ts";

export type { BadRecord } from "./report/bad-record.ts";
export { fromRecord } from "./report/from-record.ts";
export { type LogContext, logError, type Logger } from "./report/log.ts";
export type { PublicOf } from "./report/public-types.ts";
export { type ErrorRecord, toRecord } from "./report/record.ts";
export { deserializeResult, type SerializedResult, serializeResult } from "./report/serialize.ts";

export type { SignalOption } from "./flow/cancel.ts";
export { group, traverse } from "./flow/group.ts";
export { breadthFirst, depthFirst, reversed } from "./flow/orders.ts";
export { pipeline } from "./flow/pipeline.ts";
export type { Pipeline } from "./flow/pipeline-types.ts";
export { retry, type RetryOptions } from "./flow/retry.ts";
export { type Scope, scope } from "./flow/scope.ts";
export type { Context } from "./flow/signal.ts";
export { type Sticky, sticky } from "./flow/sticky.ts";
export { withTimeout } from "./flow/timeout.ts";
export { breakOnError, continueOnError, type Step, step } from "./flow/walker.ts";
