// A streamed body, for any HTTP host: what counts as one, how its items become bytes, and how it ends when it fails.
import { misuse } from "../../misuse.ts";
import { close } from "../../result/close.ts";
import { hasMethod, isObject, isResult, read } from "../../safe-read.ts";
import { EVENT_HEADERS, EventBoundary, formatEvent, isEventStream } from "./events.ts";
import type { Header } from "./refusal.ts";

/**
 * True for a web stream, a Node stream, an async generator or any other async iterable. An iterable that holds a list,
 * such as a page of an API client's results, is data.
 */
export function isStream(value: unknown): value is AsyncIterable<unknown> {
  if (typeof (value as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator] !== "function")
    return false;
  if (hasMethod(value, "then")) return false;
  if (["next", "pipe", "getReader"].some((name) => hasMethod(value, name))) return true;
  return !hasMethod(value, "toJSON") && !Object.values(value as object).some(Array.isArray);
}

/** The request that a stream answers. */
export interface StreamRequest {
  /** Aborted when the client is gone. */
  readonly signal: AbortSignal;
  /** Logs a failure that came after the headers, and returns the body that would have answered it. */
  failLate(failure: unknown): string;
}

interface Source {
  next(): Promise<{ done?: boolean | undefined; value?: unknown }>;
  release(): unknown;
}

/** An iterator's `return` waits for a pending read, so a stream is released in its own way, which does not. */
function sourceOf(stream: AsyncIterable<unknown>): Source {
  if (hasMethod(stream, "getReader")) {
    const reader = (stream as ReadableStream).getReader();
    return { next: () => reader.read(), release: () => reader.cancel() };
  }
  const iterator = stream[Symbol.asyncIterator]();
  const { destroy } = stream as { destroy?: () => unknown };
  return {
    next: () => iterator.next(),
    release() {
      if (typeof destroy === "function") return void destroy.call(stream);
      return iterator.throw ? close(iterator as AsyncGenerator) : iterator.return?.();
    },
  };
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Ends a body that must not pass for whole. It says nothing, because a host may print it: the cause is in the log. */
export class CutOff extends Error {
  constructor() {
    super("optrace: the response was cut off after a failure, which has been logged");
  }
}

/** The bytes of a stream, read one chunk at a time. Whatever fails in the stream is logged once. */
export class StreamBody {
  /** The headers that suit the first item, for a response that has not set them. */
  headers: readonly Header[] = [];
  readonly #source: Source;
  readonly #request: StreamRequest;
  readonly #boundary = new EventBoundary();
  #type: string | undefined;
  #first: Uint8Array | undefined;
  #isOver = false;

  /** `header` reads the response's headers, as the handler has set them. */
  constructor(stream: AsyncIterable<unknown>, request: StreamRequest, header: (name: string) => unknown) {
    this.#source = sourceOf(stream);
    this.#request = request;
    const type = header("content-type");
    this.#type = typeof type === "string" ? type : undefined;
    // An event cannot be added to a body that is compressed, or whose length was promised.
    if (header("content-encoding") ?? header("content-length")) this.#boundary.disable();
    const { signal } = request;
    if (signal.aborted) this.cancel();
    else signal.addEventListener("abort", this.cancel, { once: true });
  }

  /** Waits for the first chunk. It rejects with a failure that comes before it, which can still have its own status. */
  async open(method: string | undefined): Promise<this> {
    this.#first = await this.#read();
    if (isEventStream(this.#type)) this.headers = EVENT_HEADERS;
    // Nobody reads the body of a HEAD request, or else somebody drains it without end.
    if (method === "HEAD") this.cancel();
    return this;
  }

  /** The next chunk, or undefined at the end. After a failure that is a last event, or else a rejection with `CutOff`. */
  async next(): Promise<Uint8Array | undefined> {
    try {
      const chunk = this.#first ?? (await this.#read());
      this.#first = undefined;
      if (chunk) this.#boundary.add(chunk);
      return chunk;
    } catch (failure) {
      // It has been logged, and no event may follow it.
      if (failure instanceof CutOff) throw failure;
      const data = this.#request.failLate(failure);
      if (!isEventStream(this.#type) || !this.#boundary.isBetweenEvents) throw new CutOff();
      return encode(formatEvent({ event: "error", data }));
    }
  }

  /** Releases the stream, so that a generator's `finally` runs. A failure in there is logged. */
  readonly cancel = (): void => {
    if (!this.#end()) return;
    new Promise((resolve) => resolve(this.#source.release())).then(
      (step) => {
        const value = read(step, "value");
        if (isResult(value) && value.isErr()) this.#request.failLate(value.error);
      },
      (thrown) => this.#request.failLate(thrown),
    );
  };

  /** Returns false if the body was over already. */
  #end(): boolean {
    if (this.#isOver) return false;
    this.#request.signal.removeEventListener("abort", this.cancel);
    return (this.#isOver = true);
  }

  async #read(): Promise<Uint8Array | undefined> {
    if (this.#isOver) return undefined;
    let step: Awaited<ReturnType<Source["next"]>>;
    try {
      step = await this.#source.next();
    } catch (thrown) {
      // A Node stream reports that `cancel` destroyed it.
      if (!this.#end() && read(thrown, "code") === "ERR_STREAM_PREMATURE_CLOSE") return undefined;
      throw thrown;
    }
    if (step.done) this.#end();
    try {
      let item = step.value;
      for (; isObject(item) && isResult(item); item = item.value) if (item.isErr()) throw item.error;
      return step.done ? undefined : this.#toBytes(item);
    } catch (failure) {
      this.cancel();
      throw failure;
    }
  }

  /** The first item decides the content type, if the handler has not. */
  #toBytes(item: unknown): Uint8Array {
    if (ArrayBuffer.isView(item)) {
      this.#type ??= "";
      return new Uint8Array(item.buffer, item.byteOffset, item.byteLength);
    }
    if (typeof item === "string") {
      if (this.#type === undefined)
        this.headers = [["content-type", (this.#type = "text/plain; charset=utf-8")]];
      return encode(item);
    }
    const event = formatEvent(item);
    if (isEventStream((this.#type ??= "text/event-stream"))) return encode(event);
    throw misuse("an item of a stream that is not text/event-stream", "text or bytes", item);
  }
}

/** The body as a web stream. Where the host has a quieter way than an error to cut the connection, pass it as `cut`. */
export const toWebStream = (body: StreamBody, cut?: () => Promise<void>): ReadableStream<Uint8Array> =>
  new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const chunk = await body.next();
          if (chunk) controller.enqueue(chunk);
          else controller.close();
        } catch (cutOff) {
          await cut?.();
          // This does nothing to a stream that was cancelled meanwhile, which is also when `enqueue` throws.
          controller.error(cutOff);
        }
      },
      cancel: body.cancel,
    },
    { highWaterMark: 0 },
  );

/** The same Response, with this body, whose failure is then logged and cannot pass for its end. */
export function guardResponse(
  response: Response,
  stream: ReadableStream,
  request: StreamRequest,
  cut?: () => Promise<void>,
): Response {
  const headers = headersOf(response);
  const body = new StreamBody(stream, request, (name) => headers.get(name));
  const { status, statusText } = response;
  return new Response(toWebStream(body, cut), { status, statusText, headers });
}

/** A Response's headers. `fetch` has decoded the body of its own, so those that describe the encoding are wrong. */
export function headersOf(response: Response): Headers {
  const headers = new Headers(response.headers);
  if (!response.url) return headers;
  if (headers.has("content-encoding")) headers.delete("content-length");
  for (const name of ["content-encoding", "connection", "keep-alive", "transfer-encoding"])
    headers.delete(name);
  return headers;
}
