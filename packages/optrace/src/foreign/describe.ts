import { type Budget, fitText } from "../redact/budget.ts";
import { REDACTED, scrub } from "../redact/text.ts";
import { isObject, quietly, read } from "../safe-read.ts";
import { type Face, type JsonObject, redact, redactFields } from "../redact/value.ts";
import { httpStatusOf } from "./status.ts";
import { isList, walk } from "./walk.ts";

/** A value that is no OpError, as operators see it. */
export interface ForeignEntry {
  name: string;
  message: string;
  /** Its allow-listed properties, such as `code` and `constraint`. */
  props?: JsonObject;
  /** The engine's stack, innermost first. */
  frames?: string[];
}

// With the name and the message, these are all that `classify` has of an error that was revived from a record.
const ALLOWED = [
  "code",
  "errorCode",
  "errno",
  "sqlState",
  "syscall",
  "signal",
  "path",
  "address",
  "port",
  "severity",
  "constraint",
  "table",
  "column",
  "type",
  "status",
];
const MAX_FRAMES = 20;
const MAX_CAUSES_IN_FIELD = 8;

/** V8's `at …`, or `name@…` in Firefox and Safari. It must end as a frame does, or as one that was cut. */
const FRAME = /^( {4}at |[^\s@]*@).*(:\d+:\d+|<anonymous>|\(index \d+|\(native|…)\)?$/gm;

/** Whatever these quote is input: Postgres's data and syntax errors, and those of MySQL, Prisma and MongoDB. */
const QUOTES_INPUT = /^(22...|42601|ER_.+|P2...|Mongo(Server|BulkWrite)Error)$/;

/**
 * The frames of a stack, and nothing else of it: its heading may hold a message that was since replaced, or a cause's.
 * The present message is cut out first, since it may hold lines that look like frames.
 */
export function framesOf(error: unknown, budget: Budget): string[] | undefined {
  const stack = read(error, "stack");
  const message = read(error, "message");
  if (typeof stack !== "string") return undefined;
  return (
    (typeof message === "string" && message.includes("\n") ? stack.replace(message, "") : stack)
      .match(FRAME)
      ?.slice(0, Math.min(MAX_FRAMES, budget.items))
      // In a browser, a frame can hold the page's query.
      .map((frame) => fitText(frame.replace(/^ {4}at /, ""), budget, frame.includes("=") ? scrub : undefined))
  );
}

function messageOf(error: unknown): string {
  if (isList(error)) return "";
  if (!isObject(error)) return typeof error === "function" ? "" : String(error);
  const message = read(error, "message");
  return typeof message === "string" ? message : `{${quietly(() => Object.keys(error).join(", ")) ?? ""}}`;
}

function summarize(error: unknown, budget: Budget, parents?: unknown[]): ForeignEntry {
  const name = isList(error) ? "Array" : read(error, "name");
  const entry: ForeignEntry = {
    name: typeof name === "string" ? fitText(name, budget, scrub) : typeof error,
    message: REDACTED,
  };
  let props: JsonObject | undefined;
  if (typeof read(error, "redact") === "function") props = redactFields(error, budget, OPERATOR, parents);
  else {
    for (const key of ALLOWED) {
      const value = (key === "status" && httpStatusOf(error)) || read(error, key);
      if (typeof value === "string" || typeof value === "number")
        (props ??= {})[key] = redact(value, budget, OPERATOR);
    }
    const code = props?.code;
    const quotesInput = QUOTES_INPUT.test(typeof code === "string" ? code : entry.name);
    entry.message = fitText(messageOf(error), budget, (text) => scrub(text, quotesInput));
  }
  if (props) entry.props = props;
  return entry;
}

/** Describes any thrown value by its scrubbed text and allow-listed properties. Never throws or writes to it. */
export function describeForeign(error: unknown, budget: Budget): ForeignEntry {
  const entry = summarize(error, budget);
  // An OpError's stack describes its fields, and one of them may have led here.
  const frames = entry.name !== "OpError" && framesOf(error, budget);
  if (frames) entry.frames = frames;
  return entry;
}

/** How operators see field values. */
export const OPERATOR: Face = {
  clean: scrub,
  error(error, budget, parents) {
    // The reason is often only in a cause or a member: Drizzle's SQLSTATE, the addresses of an AggregateError.
    const [own, ...causes] = walk(error)
      .slice(0, 1 + Math.min(MAX_CAUSES_IN_FIELD, budget.items))
      .map(({ value }, index): JsonObject => {
        const { props, ...entry } = index
          ? summarize(value, budget, parents)
          : describeForeign(value, budget);
        budget.values--;
        return { ...entry, ...props };
      });
    return causes.length ? { ...own, causes } : own!;
  },
};
