// Decides if an undo, a cleanup or a main function failed. The types let them return anything, and cleaning up
// many things often returns a list of Results, so the returned value is searched for failures.
import { Err } from "neverthrow";
import { joinKeyed, type MemberKey } from "../error/define/join.ts";
import { unexpected } from "../error/define/wrap.ts";
import { hasMethod, isObject, isResult, read } from "../safe-read.ts";
import { isResultAsync } from "./fast-async.ts";
import { begin, settle, type Settled, settleLoosely } from "./settle.ts";

type Failure = [key: MemberKey, error: unknown];

/** Other thenables, such as a query builder, would start their work if they were awaited. */
const isUnderWay = (value: unknown): boolean => value instanceof Promise || isResultAsync(value);

function entriesOf(value: object): [MemberKey, unknown][] {
  if (Array.isArray(value) || value instanceof Set)
    return [...(value as Iterable<unknown>)].map((item, index) => [index, item]);
  if (value instanceof Map)
    return [...(value as Map<unknown, unknown>)].map(([key, item]) => [String(key), item]);
  if (Object.getPrototypeOf(value) !== Object.prototype) return [];
  // A record is most often data, such as a driver's answer, so only what is plainly a Result counts in it.
  return Object.entries(value).filter(([, item]) => hasMethod(item, "andThen"));
}

/** Looks through the value for failures, and returns the promises that must settle before it has found them all. */
function search(root: unknown, key: MemberKey, failures: Failure[], seen: Set<unknown>): Promise<unknown>[] {
  const waits: Promise<unknown>[] = [];
  const queue: [MemberKey, unknown][] = [[key, root]];
  for (const [at, value] of queue) {
    if (!isObject(value) || seen.has(value)) continue;
    seen.add(value);
    const status =
      Object.hasOwn(value, "reason") || Object.hasOwn(value, "value") ? read(value, "status") : "";
    if (isResult(value)) {
      if (value.isOk()) queue.push([at, value.value]);
      else failures.push([at, value.error]);
    } else if (isUnderWay(value)) {
      waits.push(
        Promise.resolve(value).then(
          (settled) => Promise.all(search(settled, at, failures, seen)),
          (cause) => failures.push([at, cause]),
        ),
      );
    } else if (/^(fulfilled|rejected)$/.test(String(status)) && Object.keys(value).length === 2) {
      // One of `Promise.allSettled`'s.
      if (status === "rejected") failures.push([at, read(value, "reason")]);
      else queue.push([at, read(value, "value")]);
    } else
      for (const [inner, item] of entriesOf(value)) queue.push([at === "" ? inner : `${at}.${inner}`, item]);
  }
  return waits;
}

function inspect(result: Settled): unknown {
  if (result.isErr() || !isObject(result.value)) return result;
  const failures: Failure[] = [];
  const waits = search(result.value, "", failures, new Set());
  // `UNEXPECTED`, since no type lists the codes in such a list.
  const conclude = (): Settled => (failures.length ? new Err(unexpected(joinKeyed(failures))) : result);
  return waits.length ? Promise.all(waits).then(conclude) : conclude();
}

/**
 * As `settleLoosely`, but an Err or a rejection in a list or record that it returns is a failure too.
 * `start` is `beginSync` where nothing can be waited for.
 */
export const settleCleanup = (run: () => unknown, start = begin): Settled | Promise<Settled> =>
  settle(() => {
    const result = settleLoosely(() => start(run()));
    return start(result instanceof Promise ? result.then(inspect) : inspect(result));
  });
