// The two paths that every call of `op`, `opSync`, `runOp` and `runOpSync` takes.
import { Err, Ok, type ResultAsync } from "neverthrow";
import type { Notes } from "../error/layer.ts";
import { checkFunction, checkName } from "../error/misuse.ts";
import type { Definition } from "../error/types.ts";
import { addLayer, toOpError, withSecondary } from "../error/wrap.ts";
import { shared } from "../settings.ts";
import { adopted, checkAdopt } from "./adopt.ts";
import { fromNative, isExactly } from "./fast-async.ts";
import { refusePromise } from "./refuse-promise.ts";
import { begin, beginSync, finish, thrown, toResult } from "./settle.ts";
import type { AnyResult } from "./types.ts";

type Body = (this: never, ...args: never) => unknown;
type Call<R> = (this: unknown, ...args: unknown[]) => R;
type Trace = (outcome: unknown) => AnyResult;

/** What makes a Result of a settled outcome: a failure is adopted and gains the Op. Throws for an argument that is not valid. */
function tracer(name: string, body: Body, adopt?: readonly Definition[], notes?: Notes): Trace {
  checkName("an Op name", name);
  // The message is built only where it is needed, since `runOp` comes here on every call.
  if (typeof body !== "function") checkFunction(`the body of ${name}`, body);
  if (adopt) checkAdopt(adopt);
  return (outcome) => {
    if (outcome instanceof Ok) return outcome;
    const result = outcome instanceof Err ? outcome : toResult(outcome);
    if (result.isOk()) return result;
    return new Err(addLayer(adopt ? adopted(result.error, adopt) : result.error, name, notes));
  };
}

const isAsyncGenerator = (outcome: unknown): outcome is AsyncGenerator<unknown, unknown> =>
  (outcome as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag] === "AsyncGenerator";

/** As `begin` and then `trace`, with one promise fewer for a generator that succeeds. */
const runGenerator = (
  generator: AsyncGenerator<unknown, unknown>,
  trace: Trace,
  traceThrow: Trace,
): Promise<AnyResult> =>
  generator.next().then((step) => {
    if (step.done && step.value instanceof Ok) return step.value;
    return (finish(generator, Promise.resolve(step)) as Promise<unknown>).then(trace, traceThrow);
  }, traceThrow);

// Each op gets functions of its own. V8 does not inline a function into itself, so with one that all ops share, three
// sync Ops took 60 ns and not 15. A closure over `this` and `args` would be allocated on every call, so they are bound.

/** The function that runs the body as the Op. It never throws, and what it gives never rejects. */
export function caller(
  name: string,
  body: Body,
  adopt?: readonly Definition[],
  notes?: Notes,
): Call<ResultAsync<unknown, unknown>> {
  const trace = tracer(name, body, adopt, notes);
  const traceThrow = (cause: unknown): AnyResult => trace(thrown(cause));
  function run(this: unknown, ...args: unknown[]): Promise<AnyResult> {
    try {
      // The public signatures pair each body with its `this` and arguments.
      const outcome = body.apply(this as never, args as never);
      if (isExactly(outcome, Promise)) return outcome.then(trace, traceThrow);
      if (isAsyncGenerator(outcome)) return runGenerator(outcome, trace, traceThrow);
      const begun = begin(outcome);
      return begun instanceof Promise ? begun.then(trace, traceThrow) : Promise.resolve(trace(begun));
    } catch (cause) {
      return Promise.resolve(traceThrow(cause));
    }
  }
  function watched(this: unknown, ...args: unknown[]): Promise<AnyResult> {
    // A watcher gives a Result, or a promise of one.
    return Promise.resolve(shared.watch!("op", name, run.bind(this, ...args), trace) as AnyResult);
  }
  return function (...args) {
    return fromNative((shared.watch ? watched : run).apply(this, args));
  };
}

/** As `caller`, where nothing can be waited for. */
export function syncCaller(
  name: string,
  body: Body,
  adopt?: readonly Definition[],
  notes?: Notes,
): Call<AnyResult> {
  const trace = tracer(name, body, adopt, notes);
  function run(this: unknown, ...args: unknown[]): AnyResult {
    try {
      // As in `caller`.
      const outcome = body.apply(this as never, args as never);
      if (isExactly(outcome, Ok)) return outcome;
      // The commonest failure skips `trace`.
      if (isExactly(outcome, Err) && !adopt) return new Err(addLayer(outcome.error, name, notes));
      return trace(beginSync(outcome));
    } catch (cause) {
      return trace(thrown(cause));
    }
  }
  function watched(this: unknown, ...args: unknown[]): AnyResult {
    // A watcher gives a promise only where `run` does.
    return shared.watch!("opSync", name, run.bind(this, ...args), trace) as AnyResult;
  }
  return function (...args) {
    return (shared.watch ? watched : run).apply(this, args);
  };
}

/** A traced Result with the call's fields, if it failed. Only an op with `fields` pays for keeping its arguments. */
export function withFields(result: AnyResult, fields: () => object): AnyResult {
  if (result.isOk()) return result;
  try {
    return new Err(addLayer(result.error, undefined, { fields: refusePromise("fields", fields()) }));
  } catch (later) {
    return new Err(withSecondary(toOpError(result.error), later));
  }
}

/** As `withFields`, for a call that is under way. */
export const withFieldsLater = (
  pending: ResultAsync<unknown, unknown>,
  fields: () => object,
): ResultAsync<never, never> =>
  // The `then` of one of ours gives a native promise.
  fromNative(pending.then((result) => withFields(result, fields)) as Promise<AnyResult>);
