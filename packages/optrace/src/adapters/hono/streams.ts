// The streams and Responses that a handler returns on Hono.
import type { Context } from "hono";
import { read, symbolOf } from "../../safe-read.ts";
import { cutOff } from "../../wire/http/node-host.ts";
import { guardResponse, StreamBody, type StreamRequest, toWebStream } from "../../wire/http/stream.ts";
import { outgoingOf, watchedBody } from "./stream-helpers.ts";

/** Hono's Node server prints the error of a body, so there the connection is closed first. */
function cutOf(c: Context): (() => Promise<void>) | undefined {
  const outgoing = outgoingOf(c);
  if (!outgoing) return undefined;
  return () =>
    new Promise((resolve) => {
      if (outgoing.destroyed) return resolve();
      outgoing.once("close", resolve);
      cutOff(outgoing);
    });
}

/** The response for a stream that a handler returned. It rejects with a failure that comes before the first chunk. */
export async function sendStream(
  stream: AsyncIterable<unknown>,
  c: Context,
  request: StreamRequest,
): Promise<Response> {
  const header = (name: string): string | null => c.res.headers.get(name);
  const body = await new StreamBody(stream, request, header).open(c.req.method);
  for (const [name, value] of body.headers) if (header(name) === null) c.header(name, value);
  return c.body(toWebStream(body, cutOf(c)));
}

/** The key under which a Response of Hono's Node server keeps its arguments. */
let cacheKey: symbol | undefined;

/** False if the body is known to be in memory. Reading `response.body` to find out would slow every answer. */
function mayBeStreamed(response: Response, c: Context): boolean {
  if (outgoingOf(c)) {
    cacheKey ??= symbolOf(response, "cache");
    const kept = cacheKey && read(response, cacheKey);
    return !Array.isArray(kept) || kept[1] instanceof ReadableStream;
  }
  const { headers, url } = response;
  return !(
    url === "" &&
    headers.get("content-type")?.startsWith("application/json") &&
    !headers.has("transfer-encoding")
  );
}

/** A Response that a handler or its `respond` returned, with its body guarded if that may be a stream. */
export function sendResponse(response: Response, c: Context, request: () => StreamRequest): Response {
  // Hono drops the body of a HEAD request by itself.
  if (c.req.method === "HEAD" || !mayBeStreamed(response, c) || !response.body) return response;
  return guardResponse(response, watchedBody(response.body, c), request(), cutOf(c));
}
