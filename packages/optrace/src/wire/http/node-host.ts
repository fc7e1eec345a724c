// The part of a host that needs only Node's own request and response, for Express, Fastify and their like.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { REQUEST_ID_HEADER } from "../../boundary/request.ts";
import { Unexpected } from "../../error/define/built-in.ts";
import { isOpError } from "../../error/layer.ts";
import { wholeTree } from "../../error/read/tree.ts";
import { read } from "../../safe-read.ts";
import type { HttpHost } from "./host.ts";
import type { Header } from "./refusal.ts";
import { CutOff } from "./stream.ts";

/** The last failure that was answered, by response. A stream's error can reach us three times: from the stream, from `pipeline` and from the framework. */
const lastFailures = /* @__PURE__ */ new WeakMap<object, unknown>();

/** True if a failure is the earlier one, also after `attempt` or an op has caught it. */
function repeats(failure: unknown, earlier: unknown): boolean {
  if (earlier === undefined) return false;
  if (!isOpError(failure) || failure.code !== Unexpected.code) return failure === earlier;
  return (
    failure === earlier ||
    (failure.cause === earlier && wholeTree(failure).length === wholeTree(earlier).length + 1)
  );
}

/** An HTTP/2 response has no `destroyed`, but its stream has. */
export const isClosed = (outgoing: ServerResponse): boolean =>
  outgoing.destroyed ||
  read(read(outgoing, "stream"), "destroyed") === true ||
  outgoing.socket?.destroyed === true;

/** A response that has an error was destroyed on our side, as by a `pipeline` whose source failed. */
const hasLeft = (outgoing: ServerResponse): boolean => isClosed(outgoing) && !outgoing.errored;

/** True for the errors with which Node's streams, `res.sendFile` and the readers of a body say that the client left. */
export const reportsHangUp = (outgoing: ServerResponse, cause: unknown): boolean =>
  hasLeft(outgoing) &&
  (cause === outgoing.req?.socket?.errored ||
    /^ERR_(STREAM_(PREMATURE_CLOSE|DESTROYED|UNABLE_TO_PIPE)|HTTP2_INVALID_STREAM)$/.test(
      String(read(cause, "code")),
    ) ||
    /^request (aborted|closed)$/i.test(String(read(cause, "message"))));

/**
 * Ends a response so that the client cannot take half an answer for a whole one. Without an error, HTTP/2 would reset
 * the stream with the code that means success.
 */
export const cutOff = (outgoing: ServerResponse): void =>
  void outgoing.destroy("stream" in outgoing ? new CutOff() : undefined);

/** `write` sends an answer through the framework. It is called only if no byte has been sent yet. */
export function nodeHost(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  write: (status: number, headers: readonly Header[], body: Uint8Array) => void,
): Omit<HttpHost<void>, "endpoint" | "rethrow"> {
  let current: unknown;
  return {
    incomingId: () => incoming.headers[REQUEST_ID_HEADER],
    hasHeader: (name) => outgoing.hasHeader(name),
    // It watches the response, because the request closes as soon as its body is read.
    watchClient(hangUp) {
      const onClose = (): void => {
        if (!outgoing.writableEnded) hangUp();
      };
      if (isClosed(outgoing)) onClose();
      else outgoing.once("close", onClose);
    },
    isHangUp: (cause) => cause === incoming.errored || reportsHangUp(outgoing, cause),
    beforeFailure(failure, proceed) {
      if ((outgoing.headersSent || isClosed(outgoing)) && repeats(failure, lastFailures.get(outgoing)))
        return;
      current = failure;
      proceed();
    },
    send({ status, headers, body }) {
      // Only now: a failure that was handed back to the framework comes again, and nothing has ended the response yet.
      lastFailures.set(outgoing, current);
      // Early versions of Fastify 4 take any other bytes for a value to serialise.
      if (!outgoing.headersSent) write(status, headers, Buffer.from(body));
      else if (!outgoing.writableEnded) cutOff(outgoing);
    },
  };
}

/** `pipe` does not forward errors. Without this, a source that fails would end the process or leave the client waiting. */
export function onPipeError(outgoing: ServerResponse, listener: (thrown: unknown) => void): void {
  outgoing.on("pipe", (source: Readable) =>
    source.once("error", (thrown) => {
      // When the client leaves, `pipeline` destroys the source, and reports that by itself.
      const isStopped = read(thrown, "code") === "ABORT_ERR" && hasLeft(outgoing);
      if (!isStopped && !reportsHangUp(outgoing, thrown)) listener(thrown);
    }),
  );
}
