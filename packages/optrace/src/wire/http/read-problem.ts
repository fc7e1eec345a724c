import { quietly } from "../../safe-read.ts";
import { isPlain } from "../../report/shape.ts";
import { PROBLEM_JSON } from "./problem.ts";

const MAX_BYTES = 1024 * 1024;
const MAX_MS = 5000;

/** The body as an object, or for operators the reason why there is none. The reason quotes nothing of it. */
export type Reading = { readonly problem: Record<string, unknown> } | { readonly fault: string };

async function readAll(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  isLate: () => boolean,
): Promise<Reading> {
  const decoder = new TextDecoder();
  let text = "";
  let bytes = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    // An endless run of empty chunks would never let the timer fire, so they count too.
    bytes += chunk.value.byteLength || 64;
    if (bytes > MAX_BYTES) return { fault: "a body over 1 MiB" };
    text += decoder.decode(chunk.value, { stream: true });
  }
  if (isLate()) return { fault: `a body that took over ${MAX_MS / 1000} s` };
  const problem = quietly((): unknown => JSON.parse(text));
  return isPlain(problem) ? { problem } : { fault: "a body that is no JSON object" };
}

/** Reads a failed response's body within limits of size and time, and frees its connection. Never rejects. */
export async function readProblem(response: Response): Promise<Reading> {
  if (!response.body) return { fault: "no body" };
  const reader = quietly(() => response.body!.getReader());
  if (!reader) return { fault: "a body that was already read" };
  // It ends a pending read at once. What the source does about it is not waited for.
  const cancel = (): void => void reader.cancel().catch(() => {});
  let late = false;
  const timer = setTimeout(() => {
    late = true;
    cancel();
  }, MAX_MS);
  try {
    const type = response.headers.get("content-type")?.split(";", 1)[0]!.trim().toLowerCase();
    return type === PROBLEM_JSON ? await readAll(reader, () => late) : { fault: `no ${PROBLEM_JSON}` };
  } catch {
    return { fault: "a body that broke off" };
  } finally {
    clearTimeout(timer);
    cancel();
  }
}
