import { type Kind, KINDS, type Severity } from "../kind.ts";
import { warnOnce } from "../options.ts";
import { read } from "../safe-read.ts";
import type { OpError } from "./types.ts";

// The inside of an OpError. Two copies of the package read each other's errors through these shapes,
// so a key may be added but never renamed or given another meaning.

export const BRAND: symbol = /* @__PURE__ */ Symbol.for("optrace.error");

/** What a definition fixes for all of its errors. */
export interface Spec {
  readonly code: string;
  readonly kind: Kind;
  readonly message: string;
  readonly severity: Severity;
  readonly retryable: boolean;
  readonly status: number;
  readonly expose: readonly string[];
  /** Only if it is false: clients get the exposed fields whatever their keys look like. */
  readonly redactExposed?: boolean | undefined;
}

/** What was known when the error was made. All of its layers share it. */
export interface Origin {
  readonly spec: Spec;
  readonly fields?: object | undefined;
  readonly cause?: unknown;
  readonly detail?: string | undefined;
  readonly severity?: Severity | undefined;
  readonly retryAfter?: number | undefined;
  readonly opaque?: boolean | undefined;
  /** Holds the engine's stack, where one was asked for. */
  readonly site?: { readonly stack?: string } | undefined;
  /** On a revived error: how many errors under it were left out of its record. */
  readonly errorsCut?: number | undefined;
  /** A join's members. */
  readonly members?: () => readonly unknown[];
  /** For each member, its key or index in the collection that failed. */
  readonly keys?: (() => readonly (string | number | undefined)[]) | undefined;
}

/** The error's own severity, or else its definition's. */
export const severityIn = ({ severity, spec }: Origin): Severity => severity ?? spec.severity;

/** What a layer adds beside an Op. */
export interface Notes {
  readonly fields?: object | undefined;
  readonly secondary?: unknown;
  readonly attempts?: number | undefined;
  /** On the failure of an earlier attempt, which `retry` keeps as a secondary error: the number of that attempt. */
  readonly attempt?: number | undefined;
  /** An undo or a cleanup failed: the `secondary` error, or else the error itself. */
  readonly failedCleanup?: true | undefined;
  /** The outcome is unknown: a commit was not answered, say, and may have been applied. */
  readonly inDoubt?: true | undefined;
}

/** Wrapping never changes an error: it makes a new one that points at the `inner`. */
export interface Layer {
  readonly self: OpError;
  readonly origin: Origin;
  readonly inner: OpError | undefined;
  readonly op: string | undefined;
  readonly notes: Notes | undefined;
}

/** The fields that a layer adds. The innermost has those that the error was made with. */
export const fieldsIn = ({ inner, origin, notes }: Layer): object | undefined =>
  (inner ? notes : origin)?.fields;

/** The outermost layer of an OpError; undefined for anything else, even a proxy that has every key. */
export function layerOf(value: unknown): Layer | undefined {
  // Not through `read`: a lookup that every caller shares is several times slower than one with a fixed key.
  try {
    const layer = (value as Record<symbol, Layer | undefined> | undefined)?.[BRAND];
    if (!layer || layer.self !== value) return undefined;
    // Every release since 0.2 tags its errors.
    if (!(Symbol.toStringTag in layer.self))
      warnOnce(
        "0.1 is also loaded: its retry repeats work that may stand, and it ignores configure(). Upgrade it",
      );
    return layer;
  } catch {
    return undefined;
  }
}

/** All layers, outermost first; empty for anything that is not an OpError. */
export function layersOf(value: unknown): Layer[] {
  const layers: Layer[] = [];
  for (let layer = layerOf(value); layer; layer = layer.inner && layerOf(layer.inner)) layers.push(layer);
  return layers;
}

/**
 * Returns true for an error made by optrace, also by another copy of the package or in another realm.
 *
 * @example
 * declare const caught: unknown;
 * if (isOpError(caught)) console.log(caught.code);
 */
export const isOpError = (value: unknown): value is OpError => layerOf(value) !== undefined;

export const isDefinition = (value: unknown): boolean =>
  typeof value === "function" && read(value, "withFields") !== undefined;

/** A spec with the Kind's defaults for what the options leave out. */
export function specOf(
  code: string,
  options: Pick<Spec, "kind" | "message"> & { [Key in keyof Spec]?: Spec[Key] | undefined },
): Spec {
  const [kindStatus, kindSeverity, kindRetryable = false] = KINDS[options.kind];
  const {
    kind,
    message,
    severity = kindSeverity,
    retryable = kindRetryable,
    status = kindStatus,
    expose = [],
  } = options;
  const spec = { code, kind, message, severity, retryable, status, expose };
  return options.redactExposed === false ? { ...spec, redactExposed: false } : spec;
}

/**
 * The HTTP status of an error: its definition's, or else its Kind's. A value that is not an OpError is 500.
 *
 * @example
 * statusOf(TimedOut()); // 504
 */
export const statusOf = (error: unknown): number => layerOf(error)?.origin.spec.status ?? 500;
