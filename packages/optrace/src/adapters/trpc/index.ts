import { conclude } from "../../boundary/conclude.ts";
import { checkBoundaryOptions, type CoreOptions, type Translating } from "../../boundary/options.ts";
import { requestIdOf } from "../../boundary/request.ts";
import { valueOf } from "../../boundary/success.ts";
import type { Invalid, Unexpected } from "../../error/define/built-in.ts";
import { statusOf } from "../../error/layer.ts";
import { toPublic } from "../../error/print/public.ts";
import type { OpError, PublicError } from "../../error/types.ts";
import type { LogContext } from "../../report/log.ts";
import type { PublicOf } from "../../report/public-types.ts";
import type { Advised, Checked } from "../../result/body-types.ts";
import type { OkOf } from "../../result/types.ts";
import { codesOf, isTrpcError, refusalOf, type Shape, statusOfTrpc } from "./errors.ts";

/** Options of `boundary`. */
export type BoundaryOptions = CoreOptions;

/** What `boundary` returns. `T` is what its `translate` can return. */
export interface Boundary<T extends OpError = OpError> {
  /**
   * A promise of the value of an outcome, or of a function's. A failure is logged once, with the context's keys, and
   * the promise rejects with a TRPCError that has its status and public message.
   */
  readonly run: <R extends Checked<R>>(
    this: Advised<R>,
    outcome: R | (() => R),
    context?: LogContext,
  ) => Promise<OkOf<R>>;
  /**
   * For `initTRPC.create` and a procedure's `errors`. It puts the public form in `data.error`, and logs what did not
   * come through `run`. `errorFormatter<MyErrors>` lets the client narrow on those errors.
   */
  readonly errorFormatter: <E = OpError>(
    failed: Failed,
  ) => Shape<{
    error: PublicOf<E | T | Invalid | Unexpected | OpError<`HTTP_${number}`>>;
    requestId?: string;
  }>;
}

/** The part of a formatter's argument that we read. */
type Failed = {
  readonly error: Error;
  readonly type: string;
  readonly path: string | undefined;
  readonly shape: Shape;
};

/** What is known of the TRPCErrors that `run` has logged. */
const logged = /* @__PURE__ */ new WeakMap<Error, { error: OpError; requestId: string }>();

/** It has the name by which tRPC knows its errors, so nothing of tRPC is imported. */
function toTrpcError(error: OpError, requestId: string): Error {
  const thrown = Object.assign(new Error(error.message, { cause: error }), {
    name: "TRPCError",
    code: codesOf(error).key,
  });
  logged.set(thrown, { error, requestId });
  return thrown;
}

/** The shape for one of our errors. It has no `stack`, which in development would be the operators' view. */
function shapeOf(error: OpError, { data: { path } }: Shape): Shape {
  const { key, number } = codesOf(error);
  return {
    message: error.message,
    code: number,
    data: { code: key, httpStatus: statusOf(error), ...(path !== undefined && { path }) },
  };
}

/**
 * Where a tRPC router's failures end: each is logged once, and the client gets its status and public form.
 *
 * @example
 * declare function findTitle(id: string): ResultAsync<string, OpError>;
 *
 * // Pass `errorFormatter` to `initTRPC.create`, and call `run` in each resolver.
 * export const { run, errorFormatter } = boundary({ logger: console });
 * export const resolver = ({ input }: { input: string }) => run(findTitle(input));
 */
export function boundary<T extends OpError = never>(options: BoundaryOptions & Translating<T>): Boundary<T> {
  checkBoundaryOptions(options);
  function run(outcome: unknown, context?: LogContext): Promise<unknown> {
    let id: string | undefined;
    const reqId = (): string => (id ??= requestIdOf(context?.reqId));
    return valueOf(outcome, options, {
      // A TRPCError is tRPC's own way to fail, and is left for the formatter to log.
      ownThrowIn: (value) => (isTrpcError(value) ? value : undefined),
      logKeys: () => ({ message: "request failed", ...context, reqId: reqId() }),
      toThrow: (error) => toTrpcError(error, reqId()),
    });
  }

  function errorFormatter({ error: thrown, type, path, shape }: Failed): Shape<{ error: PublicError }> {
    const sent = (base: Shape, error: unknown, requestId?: string): Shape<{ error: PublicError }> => ({
      ...base,
      data: { ...base.data, error: toPublic(error), ...(requestId && { requestId }) },
    });
    const known = logged.get(thrown);
    if (known) return sent(shapeOf(known.error, shape), known.error, known.requestId);

    // tRPC wraps whatever else is thrown in a 500.
    const failure = statusOfTrpc(thrown) === 500 ? (thrown.cause ?? thrown) : thrown;
    const reqId = requestIdOf();
    let refused: OpError | undefined;
    const { error, thrown: passed } = conclude(failure, options, {
      refusalOf: (value) => (refused = refusalOf(value)),
      logKeys: () => ({ message: "request failed", reqId, method: type, route: path }),
    });
    // The message and code of tRPC's own refusal are meant for the client.
    if (error) return sent(error === refused ? shape : shapeOf(error, shape), error, reqId);
    // `passThrough` claimed it. The shape may be that of the OpError around it, whose stack is only for operators.
    return sent({ ...shape, data: { ...shape.data, stack: undefined } }, refusalOf(passed) ?? passed);
  }
  // The value is the outcome's own, and the form is that of the error.
  return { run, errorFormatter } as Boundary<T>;
}
