// A stream that a controller returns is replaced with one whose failure reaches the boundary.
import type { Readable } from "node:stream";
import { hasMethod, read } from "../../safe-read.ts";
import { isResponse } from "../../wire/http/host.ts";
import { isStreamed, type NodeReply, openNodeStream } from "../../wire/http/node-stream.ts";
import type { StreamRequest } from "../../wire/http/stream.ts";

interface StreamableFile {
  readonly constructor: new (stream: Readable | undefined, options: unknown) => StreamableFile;
  readonly options: unknown;
  getStream(): Readable;
  getHeaders(): { type?: unknown; length?: unknown };
}

/** True for a `StreamableFile` that the app has given no error handler of its own. */
const isPlainFile = (value: unknown): value is StreamableFile =>
  hasMethod(value, "getStream") && read(read(value, "errorHandler"), "name") === "handleError";

/** A promise of the value to give Nest in place of a stream. Returns undefined for any other value. */
export function guardStream(
  value: unknown,
  request: () => StreamRequest,
  makeReply: () => NodeReply,
): Promise<unknown> | undefined {
  const isFile = isPlainFile(value);
  const stream = isFile ? value.getStream() : value;
  // A controller that takes `@Res()` may return the stream that it has piped.
  if (!isStreamed(stream) || typeof read(stream, "readableFlowing") === "boolean") return undefined;
  const reply = makeReply();
  if (reply.outgoing.headersSent) return undefined;
  if (!isFile)
    return openNodeStream(stream, request(), reply).then((body) =>
      // Nest has to see a Response, or it would set the route's own status. Its headers are set already.
      isResponse(stream) ? new Response(body as never, { status: stream.status }) : body,
    );
  const { type, length } = value.getHeaders();
  const own: Record<string, unknown> = { "content-type": type, "content-length": length };
  const getHeader = (name: string): unknown => reply.getHeader(name) ?? own[name];
  return openNodeStream(stream, request(), { ...reply, getHeader }).then(
    (body) => new value.constructor(body, value.options),
  );
}
