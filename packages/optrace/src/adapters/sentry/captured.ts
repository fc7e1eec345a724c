// An error with an OpError in it that the SDK or the app has captured.
import { read } from "../../safe-read.ts";
import { toEvent } from "./event.ts";
import type { SentryEvent, StackParser } from "./types.ts";

/** Puts the redacted form in place of the raw causes, before the SDK adds source lines to the frames. */
export function redraw(event: SentryEvent, error: unknown, parse: StackParser): void {
  const ours = toEvent(error, {}, parse);
  const main = ours.exception.values!.at(-1)!;
  main.mechanism = { ...main.mechanism!, ...event.exception?.values?.at(-1)?.mechanism, exception_id: 0 };
  event.exception = ours.exception;
  // A level or fingerprint from the app's scope is applied after this.
  event.level = ours.level;
  event.fingerprint = [...ours.fingerprint, ...(event.fingerprint ?? [])];
  event.tags = { ...ours.tags, ...event.tags };
  event.contexts = { ...ours.contexts, ...event.contexts };
}

/** Takes out what other integrations copy from the raw error: its properties, its cause's, and the variables around it. */
export function strip(event: SentryEvent, error: unknown): void {
  const name = read(error, "name") || read(read(error, "constructor"), "name");
  if (typeof name === "string") delete event.contexts?.[name];
  delete event.contexts?.node_system_error;
  delete event.extra?.__serialized__;
  for (const { stacktrace } of event.exception?.values ?? [])
    for (const frame of stacktrace?.frames ?? []) delete frame.vars;
}
