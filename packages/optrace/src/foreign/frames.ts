import { type Budget, fitText } from "../redact/budget.ts";
import { read } from "../safe-read.ts";

const MAX_FRAMES = 20;

/** V8's `at …`, or `name@…` in Firefox and Safari. It must end as a frame does, or as one that was cut. */
const FRAME = /^( {4}at |[^\s@]*@).*(:\d+:\d+|<anonymous>|\(index \d+|\(native|…)\)?$/gm;

const asItIs = (text: string): string => text;

/**
 * The frames of a stack, and nothing else of it: its heading may hold a message that was since replaced, or a cause's.
 * The present message is cut out first, since it may hold lines that look like frames.
 */
export function framesOf(
  error: unknown,
  budget: Budget,
  clean: (text: string) => string,
): string[] | undefined {
  const stack = read(error, "stack");
  const message = read(error, "message");
  if (typeof stack !== "string") return undefined;
  return (
    (typeof message === "string" && message.includes("\n") ? stack.replace(message, "") : stack)
      .match(FRAME)
      ?.slice(0, Math.min(MAX_FRAMES, budget.items))
      // In a browser, a frame can hold the page's query.
      .map((frame) => fitText(frame.replace(/^ {4}at /, ""), budget, frame.includes("=") ? clean : asItIs))
  );
}
