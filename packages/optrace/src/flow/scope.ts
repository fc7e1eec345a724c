import { Err, type ResultAsync } from "neverthrow";
import type { Unexpected } from "../error/define/built-in.ts";
import { join } from "../error/define/join.ts";
import { addLayer, type Traced, withFailedCleanup } from "../error/define/wrap.ts";
import type { OpError } from "../error/types.ts";
import { InFlight } from "../in-flight.ts";
import { checkFunction } from "../misuse.ts";
import { checkOptions } from "../options.ts";
import type { Advised, Checked, CheckedFor, Returns } from "../result/body-types.ts";
import { resultAsync } from "../result/fast-async.ts";
import { asCleanup, settle, type Settled } from "../result/settle.ts";
import type { FailureOf, Outcome, ValueOf } from "../result/types.ts";
import type { Context } from "./context.ts";
import { GROUP_OPTIONS, type GroupOptions, type OnError, Pool, type PoolFailure } from "./pool.ts";
import { runCleanup } from "./undo.ts";

type Task = (context: Context) => unknown;

/** What a cleanup gives: anything, but if that is a Result its errors must be among `E`. */
type Cleanup<R, E> = (
  context: Context,
) => R & ([Extract<R, Outcome>] extends [Outcome<E>] ? unknown : "its error is not among the scope's");

/**
 * What a scope's body is given. Types cannot follow errors out of `go` and `defer`, so they may be any OpError
 * unless the parameter says which: `(s: Scope<NotFound>) => …`.
 */
export interface Scope<E extends OpError = OpError> extends Context {
  /**
   * Starts a task, or queues it at the `limit`. Once a failure has stopped the scope, the task is not started. It
   * throws if it is called after the body and all tasks have ended.
   */
  readonly go: <R extends CheckedFor<E | Unexpected, R>>(
    this: Advised<R>,
    task: (context: Context) => R,
  ) => void;
  /** Adds a cleanup. They run last in, first out, after all tasks, with a signal that is not aborted. */
  readonly defer: <R>(cleanup: Cleanup<R, E | Unexpected>) => void;
}

/**
 * Gives a function that runs `fn`, once and a tick later, in the async context of this call. A promise's callback keeps
 * the AsyncLocalStorage stores of the place that added it, so this needs no `node:` module.
 */
function inThisContext<T, A = void>(fn: (argument: A) => T | Promise<T>): (argument: A) => Promise<T> {
  let release: (argument: A) => void;
  const done = new Promise<A>((resolve) => (release = resolve)).then(fn);
  return (argument) => {
    release(argument);
    return done;
  };
}

async function runScope(
  body: (scope: Scope, context: Context) => unknown,
  options: GroupOptions | undefined,
): Promise<Settled> {
  /** The tasks that wait for a place, by their number. Each is given the function that frees its reserved place. */
  const queue = new Map<number, (free: () => void) => unknown>();
  const cleanups: (() => Promise<Settled>)[] = [];
  let added = 0;
  let started = 0;
  let phase: "working" | "cleaning" | "ended" = "working";
  let starting = false;
  let onIdle: (() => void) | undefined;

  const pump = (): void => {
    while (pool.hasRoom && queue.size) {
      const oldest = added - queue.size;
      queue.get(oldest)!(pool.reserve());
      queue.delete(oldest);
    }
    if (pool.running || !onIdle) return;
    if (phase === "working") phase = "cleaning";
    onIdle();
  };
  const start = (task: Task): void => {
    starting = true;
    if (!pool.stopped) pool.start((_, own) => task(own), undefined, started);
    started++;
    starting = false;
    pump();
  };
  const work = new InFlight(options?.signal);
  /** Set once there is a cleanup, which takes something back as an undo does. */
  let release: (() => void) | undefined;
  const pool = work.call(() => new Pool(options, pump));
  const context = pool.newContext();

  const scope: Scope = {
    get signal() {
      return context.signal;
    },
    go(task) {
      checkFunction("a task", task);
      if (phase !== "working") throw new TypeError("optrace: go was called after its scope's work had ended");
      if (pool.stopped) return;
      // A task that calls `go` at once only adds to the queue, so a chain of them does not deepen the stack.
      if (pool.hasRoom && started === added && !starting) {
        added++;
        return start(task);
      }
      const startReserved = (free: () => void): void => {
        free();
        start(task);
      };
      queue.set(added++, inThisContext(startReserved));
      pump();
    },
    defer(cleanup) {
      checkFunction("a cleanup", cleanup);
      if (phase === "ended") throw new TypeError("optrace: defer was called after its scope had ended");
      release ??= work.hold({ mayUndo: true });
      cleanups.push(inThisContext(() => asCleanup(() => runCleanup(cleanup, work))));
    },
  };

  const begun = pool.stopped ? undefined : work.call(() => settle(() => body(scope, context)));
  const result = begun instanceof Promise ? await begun : begun;
  if (result?.isErr()) pool.fail(result.error, -1);
  await new Promise<void>((resolve) => {
    onIdle = resolve;
    pump();
  });

  let failure = pool.close();
  for (let cleanup; (cleanup = cleanups.pop());) {
    const cleaned = await cleanup();
    if (cleaned.isOk()) continue;
    const error = withFailedCleanup(failure, cleaned.error);
    failure = !failure && options?.onError === "continue" ? join(error) : error;
  }
  phase = "ended";
  if (failure) work.markIfLateAndUnsafe(failure);
  work.ended = true;
  release?.();
  // The body is skipped only when the pool has stopped, and then there is a failure.
  return failure ? new Err(work.running ? work.own(addLayer(failure, undefined)) : failure) : result!;
}

/**
 * Runs a body that starts tasks as it finds them (`s.go`) and adds cleanups (`s.defer`). It always waits for the
 * tasks, and then always runs the cleanups. The first failure is the result, and a cleanup that fails after it
 * becomes a secondary error. Tasks and cleanups run in the AsyncLocalStorage context that added them.
 *
 * @example
 * declare const connect: () => Promise<{ send(line: string): Promise<void>; close(): Promise<void> }>;
 *
 * const sent = await scope(async function* (s) {
 *   const socket = yield* attempt(connect);
 *   s.defer(() => socket.close());
 *   for (const line of ["a", "b"]) s.go(() => attempt(() => socket.send(line)));
 *   return ok();
 * });
 */
export function scope<
  R extends Checked<R>,
  E extends OpError = OpError,
  Mode extends OnError = "break",
  Signal extends AbortSignal = never,
  Wanted = never,
  Stage extends string = "",
>(
  this: Advised<R>,
  body: (scope: Scope<E>, context: Context) => Returns<R, Wanted, Stage>,
  options?: GroupOptions<Mode, Signal>,
): ResultAsync<ValueOf<R, Wanted>, PoolFailure<FailureOf<R> | Traced<E>, Mode, Signal>> {
  checkOptions("scope", options, GROUP_OPTIONS);
  return resultAsync(runScope(body, options));
}
