// Hono's `stream` and `streamSSE` catch a failure, and call their error callback, where the app calls our `onError`.
// Then `streamSSE` sends the error's raw message as an event, and both end the body as if it were whole. They do not
// let us at their stream, so this file corrects their output on its way out.
import type { ServerResponse } from "node:http";
import type { Context } from "hono";
import { hasMethod, quietly, read } from "../../safe-read.ts";
import { formatEvent, isEventStream } from "../../wire/http/events.ts";
import { cutOff } from "../../wire/http/node-host.ts";
import { CutOff } from "../../wire/http/stream.ts";

/** Node's own response, on `@hono/node-server`. */
export function outgoingOf(c: Context): ServerResponse | undefined {
  const outgoing = read(c.env, "outgoing");
  return hasMethod(outgoing, "once") ? (outgoing as ServerResponse) : undefined;
}

/** By request: the answer that `onError` made when it may have been called by a helper's error callback. */
const failed = /* @__PURE__ */ new WeakMap<Context, { answer: string; isReported: boolean }>();

/** The requests whose body goes through `watchHelper`. */
const watched = /* @__PURE__ */ new WeakSet<Context>();

/** Our event in place of the one with the raw message. Any other chunk is returned as it is. */
function censor<Chunk>(chunk: Chunk, c: Context): Chunk | Uint8Array {
  const failure = failed.get(c);
  if (!failure || !(chunk instanceof Uint8Array)) return chunk;
  if (new TextDecoder().decode(chunk.subarray(0, 13)) !== "event: error\n") return chunk;
  failure.isReported = true;
  return new TextEncoder().encode(formatEvent({ event: "error", data: failure.answer }));
}

const mustCut = (c: Context): boolean => failed.get(c)?.isReported === false;

function watchHelper(body: ReadableStream<Uint8Array>, c: Context): ReadableStream<Uint8Array> {
  watched.add(c);
  return body.pipeThrough(
    new TransformStream({
      transform: (chunk, controller) => controller.enqueue(censor(chunk, c)),
      flush() {
        if (mustCut(c)) throw new CutOff();
      },
    }),
  );
}

/** The body of a returned Response, which may be a helper's. On Node it is corrected later, as it is written. */
export const watchedBody = (body: ReadableStream<Uint8Array>, c: Context): ReadableStream<Uint8Array> =>
  outgoingOf(c) || watched.has(c) ? body : watchHelper(body, c);

/** For `catchAll`. Without Node's response, this is the only way to a helper's body: it is given to `c.newResponse`. */
export function watchHelpers(c: Context): void {
  if (outgoingOf(c)) return;
  const newResponse = c.newResponse as (body: unknown, ...rest: unknown[]) => Response;
  const value = (body: unknown, ...rest: unknown[]): Response => {
    const isNew = body instanceof ReadableStream && !watched.has(c);
    return newResponse(isNew ? watchHelper(body as ReadableStream<Uint8Array>, c) : body, ...rest);
  };
  // In Hono 5 it is a getter, and cannot be assigned.
  Object.defineProperty(c, "newResponse", { value, configurable: true, writable: true });
}

/** True if the request has a streamed response already, whose headers an answer must leave alone. */
export const isStreaming = (c: Context): boolean =>
  watched.has(c) || outgoingOf(c)?.headersSent === true || isEventStream(c.res.headers.get("content-type"));

/** The errors whose message was replaced, with the property as it was. */
const masked = /* @__PURE__ */ new WeakMap<object, PropertyDescriptor>();

/** Several requests may fail with one error, and each log line needs its real message. */
export function unmask(thrown: unknown): void {
  const original = masked.get(thrown as object);
  if (original) Reflect.defineProperty(thrown as object, "message", original);
}

/** Makes sure that a helper's body, if this request has one, neither leaks the error nor passes for whole. */
export function endHelper(thrown: unknown, answer: string, c: Context): void {
  if (failed.has(c)) return;
  failed.set(c, { answer, isReported: false });
  const outgoing = outgoingOf(c);
  if (outgoing) return endOnNode(outgoing, c);
  if (watched.has(c) || !isEventStream(c.res.headers.get("content-type"))) return;
  // The last resort, with no way to the body: change the message that `streamSSE` is about to read.
  quietly(() => {
    const original = { value: read(thrown, "message"), configurable: true, writable: true };
    Object.defineProperty(thrown, "message", { ...original, value: answer });
    masked.set(thrown as object, original);
  });
}

function endOnNode(outgoing: ServerResponse, c: Context): void {
  type Send = (...args: unknown[]) => never;
  const [write, end] = [outgoing.write.bind(outgoing) as Send, outgoing.end.bind(outgoing) as Send];
  // Middleware has compressed the events, so the one with the message cannot be found.
  const isEncoded = (): boolean => c.res.headers.has("content-encoding");
  outgoing.write = (chunk: unknown, ...rest: unknown[]) => {
    if (outgoing.statusCode >= 300 || !isEncoded()) return write(censor(chunk, c), ...rest);
    cutOff(outgoing);
    return true;
  };
  // Only a streamed body is ended with no last chunk. If Hono sends our answer, its status is that of a failure.
  outgoing.end = (...args: unknown[]) => {
    const isStreamed = !args.length && outgoing.statusCode < 300 && outgoing.statusCode !== 204;
    if (!isStreamed || !mustCut(c)) return end(...args);
    cutOff(outgoing);
    return outgoing;
  };
}
