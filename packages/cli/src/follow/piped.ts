import { PassThrough, Readable } from "node:stream";
import { caughtUp, mostBytes, type Batch } from "./watch.ts";
import { WholeLines } from "./whole-lines.ts";

/** The lines of stdin as they come. What arrives while a batch is worked on makes up the next, up to a limit. */
export async function* piped(stdin: AsyncIterable<Buffer>): AsyncGenerator<Batch> {
  const source = Readable.from(stdin, { objectMode: false });
  const buffered = source.pipe(new PassThrough({ highWaterMark: mostBytes }));
  source.on("error", (error) => buffered.destroy(error));
  const lines = new WholeLines();
  try {
    yield caughtUp;
    for await (const bytes of buffered) yield { name: "stdin", lines: lines.push(bytes as Buffer) }; // No encoding was set.
    yield { name: "stdin", lines: lines.end() };
  } finally {
    source.destroy();
    if (stdin instanceof Readable) stdin.destroy();
  }
}
