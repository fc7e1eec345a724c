// Feeding a pool from a source of items, which can be closed even while it waits for one.
import type { MemberKey } from "../error/define/join.ts";
import { unexpected, withFailedCleanup } from "../error/define/wrap.ts";
import type { OpError } from "../error/types.ts";
import { misuse } from "../misuse.ts";
import { settleLoosely } from "../result/settle.ts";
import { hasMethod, read } from "../safe-read.ts";
import type { Context } from "./context.ts";
import { type GroupOptions, Pool } from "./pool.ts";

/** Items that are pulled one at a time. */
export type Source<T> = Iterable<T> | AsyncIterable<T>;

/** An async generator closes only after its pending item. One that waits for an item that never comes gets this long. */
const CLOSE_GRACE_MS = 250;

/**
 * Runs the task on each item, pulling one only when the pool has room. After a break it waits for the running tasks
 * and then closes the source. Gives the failure, if any; each value is put in `values`, and `keyOf`
 * names an item in a join. Never rejects.
 */
export function drain<T>(
  source: Source<T>,
  task: (item: T, context: Context) => unknown,
  options: GroupOptions | undefined,
  values?: unknown[],
  keyOf?: (index: number) => MemberKey,
): Promise<OpError | undefined> {
  return new Promise((resolve) => {
    const pool = new Pool(options, pump, values);
    let iterator: Iterator<T> | AsyncIterator<T> | undefined;
    let isAsync = false;
    let exhausted = false;
    let pulling = false;
    let closing = false;
    let count = 0;

    // A failure of the source itself comes after every item, and has no key.
    const end = (): void => resolve(pool.close((index) => (index < count ? keyOf?.(index) : undefined)));

    function sourceFailed(cause: unknown): void {
      exhausted = true;
      if (!(closing && isPrematureClose(cause))) pool.fail(unexpected(cause), count);
    }

    function take(next: IteratorResult<T>): void {
      if (next.done) exhausted = true;
      else if (!pool.stopped) pool.start(task, next.value, count++);
    }

    async function pullLater(from: AsyncIterator<T>): Promise<void> {
      pulling = true;
      try {
        take(await from.next());
      } catch (cause) {
        sourceFailed(cause);
      }
      pulling = false;
      // Always on a later tick than the `pump` that started this pull.
      queueMicrotask(pump);
    }

    function pump(): void {
      while (pool.hasRoom && !exhausted && !pulling) {
        try {
          if (!iterator) [iterator, isAsync] = open(source);
          // `isAsync` says which of the two it is.
          if (isAsync) void pullLater(iterator as AsyncIterator<T>);
          else take((iterator as Iterator<T>).next());
        } catch (cause) {
          sourceFailed(cause);
        }
      }
      if (pool.running || closing || !(exhausted || pool.stopped)) return;
      closing = true;
      if (exhausted) end();
      // A generator that aborts the signal itself is still running here, and cannot be closed until it has yielded.
      else queueMicrotask(() => void close());
    }

    async function close(): Promise<void> {
      const timer = pulling ? setTimeout(end, CLOSE_GRACE_MS) : undefined;
      const closed = await settleLoosely(async () => {
        if (pulling || !iterator) destroyIfStream(source);
        await iterator?.return?.();
      });
      if (closed.isErr()) pool.fail(withFailedCleanup(undefined, closed.error), count);
      clearTimeout(timer);
      end();
    }

    pump();
  });
}

/** A web stream's own iterator closes only after its pending read; a reader can cancel that. */
function readerOf<T>(stream: ReadableStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  const release = (): void => reader.releaseLock();
  reader.closed.then(release, release);
  return {
    // The two differ only in the value at the end, which is not read.
    next: () => reader.read() as Promise<IteratorResult<T>>,
    return: async () => ({ done: true, value: await reader.cancel() }),
  };
}

function open<T>(source: Source<T>): [iterator: Iterator<T> | AsyncIterator<T>, isAsync: boolean] {
  if (hasMethod(source, "getReader")) return [readerOf(source as ReadableStream<T>), true];
  const either = source as Partial<Iterable<T> & AsyncIterable<T>> | undefined;
  const asyncIterator = either?.[Symbol.asyncIterator]?.();
  const iterator = asyncIterator ?? either?.[Symbol.iterator]?.();
  if (!iterator) throw misuse("the items", "iterable", source);
  return [iterator, asyncIterator !== undefined];
}

interface NodeStream {
  pipe?: unknown;
  method?: unknown;
  socket?: unknown;
  destroy?: () => void;
}

/** Does to a Node stream what its iterator would do once its next chunk had come. */
function destroyIfStream(source: unknown): void {
  const stream = source as NodeStream | undefined;
  if (typeof stream?.pipe !== "function") return;
  // A server's request is parted from its socket first, so that it can still be answered.
  if (typeof stream.method === "string" && stream.socket) stream.socket = null;
  stream.destroy?.();
}

/** What a pending read gives when we destroy its stream. */
const isPrematureClose = (cause: unknown): boolean => read(cause, "code") === "ERR_STREAM_PREMATURE_CLOSE";
