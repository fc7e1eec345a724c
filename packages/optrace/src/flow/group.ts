import { Err, Ok, type ResultAsync } from "neverthrow";
import { checkFunction } from "../misuse.ts";
import { checkOptions } from "../options.ts";
import type { AdviceOn, Advised, Checked, Returns } from "../result/body-types.ts";
import { type ItemOf, type Shaped, unshape } from "../result/collect.ts";
import { resultAsync } from "../result/fast-async.ts";
import type { FailureOf, OkOf, Outcome, ValueOf } from "../result/types.ts";
import type { Context } from "./context.ts";
import { drain, type Source } from "./drain.ts";
import { GROUP_OPTIONS, type GroupOptions, type OnError, type PoolFailure } from "./pool.ts";

type Task = (context: Context) => Outcome;
type OutcomeOf<T> = T extends (context: Context) => infer R ? R : never;

/** What the wrong tasks return. It is unknown until the compiler has looked at them. */
type WrongIn<Tasks> = unknown extends Tasks ? unknown : Exclude<OutcomeOf<ItemOf<Tasks>>, Outcome>;

/**
 * Calls `fn` for each item concurrently, like Go's errgroup, and returns the values in input order. `items` is any
 * iterable, sync or async. An item is pulled only when there is room for it, so give a `limit` for a long source.
 *
 * By default the first failure aborts the other tasks' signals and closes the source. The call waits for the running
 * tasks, and then returns that failure. It never rejects.
 *
 * @example
 * declare const urls: string[];
 * const pages = await traverse(urls, (url, { signal }) => attempt(() => fetch(url, { signal })), { limit: 8 });
 */
export function traverse<
  T,
  R extends Checked<R>,
  Mode extends OnError = "break",
  Signal extends AbortSignal = never,
  Wanted = never,
  Stage extends string = "",
>(
  this: Advised<R>,
  items: Source<T>,
  fn: (item: T, context: Context) => Returns<R, Wanted, Stage>,
  options?: GroupOptions<Mode, Signal>,
): ResultAsync<ValueOf<R, Wanted>[], PoolFailure<FailureOf<R>, Mode, Signal>> {
  checkOptions("traverse", options, GROUP_OPTIONS);
  const values: unknown[] = [];
  return resultAsync(
    drain(items, fn, options, values, (index) => index).then((error) =>
      error ? new Err(error) : new Ok(values),
    ),
  );
}

function runTask(task: Task, context: Context): Outcome {
  checkFunction("a task", task);
  return task(context);
}

/**
 * Runs a tuple or record of tasks concurrently, and returns their values in the same shape. By default the first
 * failure aborts the other tasks' signals. The call waits for them, and then returns that failure. It never rejects.
 *
 * @example
 * const page = await group({
 *   user: ({ signal }) => attempt(() => fetch("https://example.com/user", { signal })),
 *   orders: ({ signal }) => attempt(() => fetch("https://example.com/orders", { signal })),
 * });
 */
export function group<
  Tasks extends Shaped<Task> | AdviceOn<WrongIn<Tasks>>,
  Mode extends OnError = "break",
  Signal extends AbortSignal = never,
>(
  this: Advised<Tasks>,
  tasks: Tasks,
  options?: GroupOptions<Mode, Signal>,
): ResultAsync<
  { -readonly [K in keyof Tasks]: OkOf<OutcomeOf<Tasks[K]>> },
  PoolFailure<FailureOf<OutcomeOf<ItemOf<Tasks>>>, Mode, Signal>
> {
  checkOptions("group", options, GROUP_OPTIONS);
  const values: unknown[] = [];
  let reshape = (list: unknown[]): unknown => list;
  let keys: string[] | undefined;
  // Taken apart inside the pool, so that something of the wrong shape is an Err like any other.
  const source: Iterable<Task> = {
    [Symbol.iterator]() {
      let items;
      // No argument is the advice of the signature.
      [items, reshape, keys] = unshape(tasks as Shaped<Task>);
      return items.values();
    },
  };
  return resultAsync(
    drain(source, runTask, options, values, (index) => keys?.[index] ?? index).then((error) =>
      error ? new Err(error) : new Ok(reshape(values)),
    ),
  );
}
