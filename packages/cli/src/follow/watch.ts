import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { formatOf } from "../logs/decompress.ts";
import { findLogs } from "../logs/find.ts";
import { Problem } from "../problem.ts";
import { Tail } from "./tail.ts";
import { WholeLines } from "./whole-lines.ts";

/** Whole lines from a log. An empty batch says that all there is so far has been given. */
export interface Batch {
  name: string;
  lines: Buffer;
}

export const mostBytes = 4 << 20;
export const caughtUp: Batch = { name: "", lines: Buffer.alloc(0) };
const pollMs = 200;
/** A writer keeps a rotated file open until it is told to let go. */
const lingerMs = 60_000;

interface Watched {
  tail: Tail;
  lines: WholeLines;
  /** When it last had a name, or grew. */
  alive: number;
  isCompressed?: boolean;
}

/** The lines of files, folders and globs from their start, for ever, each line once through any rotation. */
export async function* watch(
  names: readonly string[],
  note: (message: string) => void,
): AsyncGenerator<Batch> {
  const watched = new Map<string, Watched>();
  /** How far each truncated file had been read. `copytruncate` leaves a copy, which goes on from there. */
  let cut: { print: Buffer; offset: number }[] = [];
  let paths = await findLogs(names);
  try {
    for (let round = 0; ; round++) {
      for (const path of paths) discover(path, watched, round === 0);
      for (const each of watched.values()) {
        if (each.isCompressed || !each.tail.wasTruncated) continue;
        cut = [...cut.slice(-100), { print: each.tail.print, offset: each.tail.offset }];
        const copy = copyOf(each.tail, watched);
        if (copy) [copy.lines, each.lines] = [each.lines, copy.lines];
        else yield* some(each.tail.name, each.lines.end());
        Object.assign(each.tail, { offset: 0, print: Buffer.alloc(0) });
      }
      for (const [identity, each] of watched) {
        const { tail, lines } = each;
        if (tail.offset === 0 && !each.isCompressed) {
          each.isCompressed = formatOf(tail.bytesAt(0, 300)) !== undefined;
          if (each.isCompressed && round === 0) note(`${tail.name} is compressed, so it is not followed`);
          const original = cut.findLast(({ print }) => print.length > 0 && tail.startsWith(print));
          if (original && tail.bytesAt(original.offset - 1, 1).length > 0) Object.assign(tail, original);
          else if (round > 0 && isCopyUnderWay(tail, watched)) continue;
        }
        for (
          let bytes;
          !each.isCompressed && (bytes = tail.read(mostBytes)).length > 0;
          each.alive = Date.now()
        )
          yield* some(tail.name, lines.push(bytes));
        if (Date.now() - each.alive < lingerMs) continue;
        yield* some(tail.name, lines.end());
        tail.close();
        watched.delete(identity);
      }
      yield caughtUp;
      await sleep(pollMs);
      paths = (await Promise.all(names.map((name) => findLogs([name]).catch(() => [])))).flat();
    }
  } finally {
    for (const { tail } of watched.values()) tail.close();
  }
}

function* some(name: string, lines: Buffer): Generator<Batch> {
  if (lines.length > 0) yield { name, lines };
}

/** Opens a path, unless its file is open already. A file may vanish at any moment after the start. */
function discover(path: string, watched: Map<string, Watched>, isStart: boolean): void {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (isStart && !stats?.isFile())
    throw new Problem(`${path} is not a file; to follow a pipe, give it as stdin`);
  const known = stats && watched.get(stats.ino ? `${stats.dev}:${stats.ino}` : path);
  if (known) known.alive = Date.now();
  if (known || !stats?.isFile()) return;
  try {
    const tail = new Tail(path);
    if (watched.has(tail.identity)) tail.close();
    else watched.set(tail.identity, { tail, lines: new WholeLines(), alive: Date.now() });
  } catch (error) {
    if (isStart || (error as NodeJS.ErrnoException).code !== "ENOENT") throw error; // Only `open` throws.
  }
}

/** The unread file that starts as this one did. */
function copyOf({ print }: Tail, watched: Map<string, Watched>): Watched | undefined {
  return [...watched.values()].find(
    ({ tail }) => tail.offset === 0 && print.length > 0 && tail.startsWith(print),
  );
}

/** A new file that starts as a followed one does waits for that to be truncated. */
function isCopyUnderWay(tail: Tail, watched: Map<string, Watched>): boolean {
  return [...watched.values()].some(({ tail: { print } }) => print.length >= 200 && tail.startsWith(print));
}
