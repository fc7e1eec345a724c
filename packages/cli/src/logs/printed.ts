// An entry that holds plain text has no structure to be known by, so here the platforms' own keys are used.
import { isObject, type JsonObject } from "../json.ts";

/** What Docker's json-file writes, whatever the container printed. */
export const isDocker = ({ log, stream }: JsonObject): boolean =>
  typeof log === "string" && (stream === "stdout" || stream === "stderr");

const hasLevel = (value: unknown): boolean =>
  isObject(value) && Object.keys(value).some((key) => /^((log\.)?level|severity(Text|Number)?)$/.test(key));

/**
 * The key under which a platform's entry has the text that a program printed. Undefined for what may be a logger's
 * own line: to take that for a wrapper would lose it as traffic.
 */
export function printedKey(entry: JsonObject, isNested: boolean): string | undefined {
  const keys = Object.keys(entry);
  const has = (...names: string[]): boolean => names.some((name) => keys.includes(name));
  const text = (...names: string[]): string | undefined =>
    names.find((name) => typeof entry[name] === "string");
  if (isDocker(entry)) return "log";
  if (has("msg", "err", "error")) return undefined;

  const isVercel = has("source") && (has("timestampInMs") || (has("deploymentId") && has("projectId")));
  if (isVercel || keys.join() === "timestamp,level,requestId,message") return text("message"); // Or Lambda.
  if (has("textPayload", "MESSAGE")) return text("textPayload", "MESSAGE");

  // The other platforms add no level, and every logger does.
  if (hasLevel(entry) || Object.values(entry).some(hasLevel)) return undefined;
  if (!keys.some((key) => /time|date/i.test(key))) return isNested ? undefined : text("log");
  const isEvent = isNested || has("process_id") || typeof entry.timestamp === "number";
  if (has("message")) return isEvent ? text("message") : undefined;
  return text("@message", "log", "line", ...(isNested ? ["body", "1"] : []));
}
