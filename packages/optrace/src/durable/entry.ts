// The text of a journal entry. It is stored data: docs/reference/journal-format.md is the contract.
import { Err, Ok } from "neverthrow";
import { Unexpected } from "../error/define/built-in.ts";
import { addLayer } from "../error/define/wrap.ts";
import type { Definition, OpError } from "../error/types.ts";
import { AMOUNT, checkShape, FLAG, LIST, Malformed, OBJECT, TEXT } from "../report/check.ts";
import type { Settled } from "../result/settle.ts";
import { read } from "../safe-read.ts";
import { loadError, type StoredError } from "./stored-error.ts";
import { type Codec, loadValue } from "./values.ts";

const VERSION = 1;

/** What it takes to read and write entries. */
export interface Format {
  readonly codec: Codec;
  readonly errors: readonly Definition[];
}

/** The first entry of a run. */
export interface BeginEntry {
  readonly form: readonly unknown[];
}

/** What one attempt came to, and what was decided after it. */
export interface AttemptEntry {
  readonly ok: boolean;
  /** The codec's text. It is absent for undefined. */
  readonly value?: string | undefined;
  readonly error?: StoredError | undefined;
  /** The wait before the next attempt, in ms. If it is absent, this attempt was the last. */
  readonly retryIn?: number | undefined;
  /** When the time for all attempts ends, in ms since the epoch. */
  readonly deadline?: number | undefined;
  /** What ended the attempts early. */
  readonly stopped?: "signal" | "deadline" | undefined;
  /** The function was not called. */
  readonly skipped?: true | undefined;
  /** An earlier execution may have made this attempt, or one before it, without storing the outcome. */
  readonly resumed?: true | undefined;
  /** A call of this attempt, or of one before it, had not ended after the grace. */
  readonly running?: true | undefined;
}

/** Ends a run at once and undoes nothing, because its journal cannot be followed. */
export class Halt extends Error {
  /** What the run has done so far stays in place, so its outcome is unknown. */
  toError(): OpError {
    const error = Unexpected(undefined, { detail: this.message, cause: this.cause });
    return addLayer(error, undefined, { inDoubt: true });
  }
}

export const writeEntry = (entry: BeginEntry | AttemptEntry): string =>
  JSON.stringify({ v: VERSION, ...entry });

/** Throws a Halt for an entry that is newer, or that `load` cannot read. Keys that we do not know are let through. */
function readEntry<T>(text: unknown, load: (entry: unknown) => T): T {
  try {
    if (typeof text !== "string") throw new Malformed("it must be a string");
    const entry: unknown = JSON.parse(text);
    const version = read(entry, "v");
    if (typeof version === "number" && version > VERSION)
      throw new Halt(
        `a journal entry has version ${version}, and this release reads version ${VERSION}. Upgrade optrace`,
      );
    if (version !== VERSION) throw new Malformed(`entry.v must be ${VERSION}`);
    return load(entry);
  } catch (cause) {
    if (cause instanceof Halt) throw cause;
    if (cause instanceof Malformed) throw new Halt(`a journal entry is malformed: ${cause.message}`);
    throw new Halt("a journal entry cannot be parsed. It is damaged, or the codec has changed", { cause });
  }
}

export const readBegin = (text: unknown): BeginEntry =>
  readEntry(text, (entry) => {
    checkShape(entry, "entry", { form: LIST });
    return entry as BeginEntry;
  });

export const readAttempt = (text: unknown, { codec, errors }: Format): AttemptEntry & { result: Settled } =>
  readEntry(text, (parsed) => {
    const entry = parsed as AttemptEntry;
    const { ok, value, running } = entry;
    // Most entries are like this, and need no other check.
    if (ok === true && (value === undefined || typeof value === "string"))
      return { ok, running, result: new Ok(loadValue(value, codec)) };
    checkShape(
      entry,
      "entry",
      { ok: FLAG },
      { value: TEXT, error: OBJECT, retryIn: AMOUNT, deadline: AMOUNT },
    );
    return { ...entry, result: new Err(loadError(entry.error!, codec, errors)) };
  });
