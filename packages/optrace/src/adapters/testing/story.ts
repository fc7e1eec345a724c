// A run under faults, told in plain words.
import { inspect, stripVTControlCharacters } from "node:util";
import { explain } from "../../error/explain.ts";
import { isOpError } from "../../error/layer.ts";
import { oneLine } from "../../redact/text.ts";
import { isObject, quietly, read } from "../../safe-read.ts";
import type { Fault } from "./fault.ts";
import { outermostOf } from "./plans.ts";
import type { Call, Trial } from "./trial.ts";

const MOST_CALLS = 8;
const MOST_CHARACTERS = 300;

const nameOf = ({ stack }: Call): string => stack.at(-1)!;

function outcomeOf({ result }: Call): string {
  if (!result) return "no answer";
  return result.isOk() ? "Ok" : String(read(result.error, "code"));
}

function faultLine(fault: Fault, calls: readonly Call[]): string {
  const hit = calls.filter((call) => call.fault === fault);
  const [first] = hit;
  if (!first) return "";
  const what =
    fault.when === "after" ? "took effect, but its answer was lost" : "failed before it took effect";
  const places = [
    first.count > 1 && `call ${first.count}`,
    first.parent && `in ${first.parent.path}`,
    first.inCleanup && "while cleaning up",
  ].filter(Boolean);
  const outage = fault.times === Infinity ? `, and so did every later call (${hit.length - 1})` : "";
  return `${nameOf(first)}${places.length ? ` (${places.join(", ")})` : ""} ${what}${outage}.`;
}

/** The calls that began after the first fault. One that only called others is left out, unless it is an undo. */
function sequel({ calls, firedAt }: Trial): string {
  const told: { text: string; times: number }[] = [];
  for (const call of calls.slice(Math.min(calls.length, ...firedAt.values()))) {
    if (call.sort.endsWith("Sync") || (call.callsAsyncOp && call.sort !== "undo")) continue;
    const text = `${nameOf(call)} (${call.fault ? "made to fail" : outcomeOf(call)})`;
    if (told.at(-1)?.text === text) told.at(-1)!.times++;
    else told.push({ text, times: 1 });
  }
  const texts = told.slice(0, MOST_CALLS).map(({ text, times }) => (times > 1 ? `${text} ×${times}` : text));
  if (told.length > MOST_CALLS) texts.push(`and ${told.length - MOST_CALLS} more`);
  return texts.join(", ") || "no other Op";
}

function answer({ calls }: Trial): string {
  const failed = calls.find(({ fault }) => fault);
  if (!failed) return "nothing";
  const outermost = outermostOf(failed);
  // It may have been tried again.
  const last = calls.findLast(({ path }) => path === outermost.path)!;
  const later = outcomeOf(last) === outcomeOf(outermost) ? "" : `, and ${outcomeOf(last)} from its last call`;
  return `${outcomeOf(outermost)} from ${nameOf(outermost)}${later}`;
}

/** An assertion's message may leave out the very values that differ. */
function withValues(error: unknown, message: unknown): unknown {
  const [actual, expected] = [read(error, "actual"), read(error, "expected")];
  if (!String(message).includes("…") || !isObject(actual) || !isObject(expected)) return message;
  const [got, wanted] = [actual, expected].map((value) => inspect(value, { breakLength: Infinity }));
  return `got ${got}, expected ${wanted}`;
}

/** What was thrown, on one line. */
export function messageOf(error: unknown): string {
  const message = isOpError(error) ? explain(error) : (read(error, "message") ?? error);
  const text = stripVTControlCharacters(
    quietly(() => String(withValues(error, message))) ?? "an unreadable value",
  );
  const line = text.trim().replace(/\s*\n\s*/g, " ");
  return oneLine(line.length > MOST_CHARACTERS ? `${line.slice(0, MOST_CHARACTERS)}…` : line);
}

/** Where in the user's code it was thrown: the first frame that is neither a package's nor Node's. */
export function siteOf(error: unknown): string | undefined {
  const stack = read(error, "stack");
  if (typeof stack !== "string") return undefined;
  const site = [...stack.matchAll(/^ +at (?:.*\()?(?:async )?(.+:\d+):\d+\)?$/gm)]
    .map(([, place]) => place!.replace(/^file:\/\//, ""))
    .find((place) => !/node_modules|^node:/.test(place));
  return site?.replace(`${process.cwd()}/`, "");
}

/** Its first lines say which calls failed; the rest are indented. */
export function storyOf(trial: Trial, error: unknown): string[] {
  const site = siteOf(error);
  const [first = "", ...more] = trial.faults.map((fault) => faultLine(fault, trial.calls)).filter(Boolean);
  return [
    first,
    ...more.map((line) => `   Then ${line}`),
    `   Ran next:   ${sequel(trial)}`,
    `   Caller got: ${answer(trial)}`,
    `   Broke:      ${messageOf(error)}${site ? ` (${site})` : ""}`,
  ].map(oneLine);
}
