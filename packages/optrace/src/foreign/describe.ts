import { type Budget, fitName, fitText } from "../redact/budget.ts";
import { bundled, type Policy } from "../redact/policy.ts";
import { REDACTED } from "../redact/text.ts";
import { type Face, type JsonObject, redact, redactFields } from "../redact/value.ts";
import { isObject, quietly, read } from "../safe-read.ts";
import { isList } from "./causes.ts";
import { framesOf } from "./frames.ts";

/** A value that is no OpError, as operators see it. */
export interface ForeignEntry {
  name: string;
  message: string;
  /** Its allow-listed properties, such as `code` and `constraint`. */
  props?: JsonObject;
  /** The engine's stack, innermost first. */
  frames?: string[];
}

export interface OperatorFace extends Policy, Pick<Face, "error"> {
  /** The message and the properties that are safe to copy. Without it, those are `message` and `code`. */
  facts?: (error: unknown) => Record<string, unknown>;
}

function messageOf(error: unknown, message: unknown): string {
  if (isList(error) || typeof error === "function") return "";
  if (!isObject(error)) return String(error);
  return typeof message === "string" ? message : `{${quietly(() => Object.keys(error).join(", ")) ?? ""}}`;
}

export function summarize(
  error: unknown,
  budget: Budget,
  face: OperatorFace,
  parents?: unknown[],
): ForeignEntry {
  const name = isList(error) ? "Array" : read(error, "name");
  const entry: ForeignEntry = {
    name: typeof name === "string" ? fitName(name, budget, face.clean) : typeof error,
    message: REDACTED,
  };
  let props: JsonObject | undefined;
  if (typeof read(error, "redact") === "function") props = redactFields(error, budget, face, parents);
  else {
    const { message, ...facts } = face.facts?.(error) ?? {
      message: read(error, "message"),
      code: read(error, "code"),
    };
    for (const [key, value] of Object.entries(facts))
      if (typeof value === "string" || typeof value === "number")
        (props ??= {})[key] = redact(value, budget, face);
    entry.message = fitText(
      messageOf(error, message),
      budget,
      (text) => face.cleanMessage?.(text, error) ?? face.clean(text),
    );
  }
  if (props) entry.props = props;
  return entry;
}

/** Describes any thrown value by its scrubbed text and allow-listed properties. Never throws or writes to it. */
export function describeForeign(
  error: unknown,
  budget: Budget,
  face: OperatorFace,
  parents?: unknown[],
): ForeignEntry {
  const entry = summarize(error, budget, face, parents);
  // An OpError's stack describes its fields, and one of them may have led here.
  const frames = entry.name !== "OpError" && framesOf(error, budget, face.clean);
  if (frames) entry.frames = frames;
  return entry;
}

/** The face that also knows what these fields hold and what these errors mark as input. */
export const faceFor = (
  face: OperatorFace,
  fields: readonly unknown[],
  errors: readonly unknown[],
): OperatorFace => ({
  ...face,
  ...face.knowing?.(fields, errors),
});

/** How an error shows itself: by the best rules that the bundle holds anyway. */
export const bundledFace = (): OperatorFace =>
  // The face that is passed on is this one, and an entry holds nothing but JSON.
  ({ error: describeForeign as never, ...bundled });
