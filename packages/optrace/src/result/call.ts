// The two paths that every call of `op`, `opSync`, `runOp` and `runOpSync` takes.
import { Err, Ok } from "neverthrow";
import type { Notes } from "../error/layer.ts";
import { checkFunction, checkName } from "../error/misuse.ts";
import type { Definition } from "../error/types.ts";
import { addLayer, toOpError, withSecondary } from "../error/wrap.ts";
import { shared } from "../settings.ts";
import { adopted, checkAdopt } from "./adopt.ts";
import { refusePromise } from "./refuse-promise.ts";
import { begin, beginSync, thrown, toResult } from "./settle.ts";
import type { AnyResult } from "./types.ts";

type Body = (this: never, ...args: never) => unknown;

/** An Op and its body. All calls of an op share one, so a call makes no closure. */
export interface Named {
  readonly name: string;
  readonly body: Body;
  /** The Result of a settled outcome. A failure is adopted and gains the Op. */
  readonly trace: (outcome: unknown) => AnyResult;
  readonly traceThrow: (cause: unknown) => AnyResult;
}

/** Throws a TypeError for an argument that is not valid. */
export function named(name: string, body: Body, adopt?: readonly Definition[], notes?: Notes): Named {
  checkName("an Op name", name);
  // The message is built only where it is needed, since `runOp` comes here on every call.
  if (typeof body !== "function") checkFunction(`the body of ${name}`, body);
  if (adopt) checkAdopt(adopt);
  const trace = (outcome: unknown): AnyResult => {
    if (outcome instanceof Ok) return outcome;
    const result = outcome instanceof Err ? outcome : toResult(outcome);
    if (result.isOk()) return result;
    return new Err(addLayer(adopt ? adopted(result.error, adopt) : result.error, name, notes));
  };
  return { name, body, trace, traceThrow: (cause) => trace(thrown(cause)) };
}

// A closure over `self` and `args` would be allocated on every call, even with no listener. So they are bound instead.

/** Runs the body. Never throws or rejects. */
export function call(target: Named, self: unknown, args: unknown[]): Promise<AnyResult> {
  const { watch } = shared;
  if (!watch) return run(target, self, args);
  // A watcher gives a Result, or a promise of one.
  return Promise.resolve(
    watch("op", target.name, run.bind(0, target, self, args), target.trace) as AnyResult,
  );
}

/** As `call`, where nothing can be waited for. */
export function callSync(target: Named, self: unknown, args: unknown[]): AnyResult {
  const { watch } = shared;
  if (!watch) return runSync(target, self, args);
  // A watcher gives a promise only where `run` does.
  return watch("opSync", target.name, runSync.bind(0, target, self, args), target.trace) as AnyResult;
}

function run({ body, trace, traceThrow }: Named, self: unknown, args: unknown[]): Promise<AnyResult> {
  try {
    // The public signatures pair each body with its `this` and arguments.
    const begun = begin(body.apply(self as never, args as never));
    return begun instanceof Promise ? begun.then(trace, traceThrow) : Promise.resolve(trace(begun));
  } catch (cause) {
    return Promise.resolve(traceThrow(cause));
  }
}

function runSync({ body, trace, traceThrow }: Named, self: unknown, args: unknown[]): AnyResult {
  try {
    // As in `run`.
    const outcome = body.apply(self as never, args as never);
    return outcome instanceof Ok ? outcome : trace(outcome instanceof Err ? outcome : beginSync(outcome));
  } catch (cause) {
    return traceThrow(cause);
  }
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
