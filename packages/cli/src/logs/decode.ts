import { TextDecoder } from "node:util";

/** UTF-16 by its byte-order mark, or by the zero bytes that ASCII characters have in it; else UTF-8. */
export function encodingOf(head: Uint8Array): string {
  const start = Buffer.from(head.subarray(0, 4)).toString("hex");
  if (/^(fffe|((?!00)..00){2})/.test(start)) return "utf-16le";
  return /^(feff|(00(?!00)..){2})/.test(start) ? "utf-16be" : "utf-8";
}

/** The text of a log, in chunks. An invalid byte becomes U+FFFD. */
export async function* decode(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of bytes) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    // Truncating a log that is still open leaves a run of zero bytes before the next line.
    yield decoder.decode(chunk, { stream: true }).replace(/\0+/g, "");
  }
  yield decoder?.decode() ?? "";
}
