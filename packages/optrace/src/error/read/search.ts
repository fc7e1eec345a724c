import type { Kind, Severity } from "../../kind.ts";
import { quietly, read } from "../../safe-read.ts";
import { fieldsIn, isDefinition, isOpError, layerOf, layersOf, type Origin, severityIn } from "../layer.ts";
import type { Definition, OpError } from "../types.ts";
import { causeChain, visibleTree } from "./tree.ts";

/** A class whose instances are `E`. */
export type ErrorClass<E> = abstract new (...args: never) => E;

function matcher(target: unknown): (error: unknown) => boolean {
  if (typeof target === "function") {
    const code = read(target, "code");
    if (isDefinition(target)) return (error) => layerOf(error)?.origin.spec.code === code;
    return (error) => error === target || quietly(() => error instanceof target) === true;
  }
  const origin = layerOf(target)?.origin;
  if (!origin) return (error) => Object.is(error, target);
  return (error) =>
    layerOf(error)?.origin.spec === origin.spec && layersOf(error).some(({ self }) => self === target);
}

/**
 * Returns true if the error, or any cause or member under it, matches the target, like Go's `errors.Is`. The target
 * is a definition (matched by code), an Error class or the very value. Messages are never compared. It takes any
 * value, also searches the causes of other libraries' errors, and never throws.
 *
 * @example
 * const error = Unexpected(undefined, { cause: TimedOut() });
 * is(error, TimedOut); // true
 * is(error, SyntaxError); // false
 */
export function is(error: unknown, target: unknown): boolean {
  const matches = matcher(target);
  return visibleTree(error).some(({ value }) => matches(value));
}

/**
 * Returns the first of the error, its causes and its members that passes the test, searching depth first and left to
 * right. A test that throws counts as false.
 *
 * @example
 * declare const error: unknown;
 * const withPath = findWhere(error, (each) => each instanceof Error && "path" in each);
 */
export function findWhere<T>(error: unknown, test: (error: unknown) => error is T): T | undefined;
/** As above, for a test that is not a type guard. */
export function findWhere(error: unknown, test: (error: unknown) => boolean): unknown;
export function findWhere(error: unknown, test: (error: unknown) => boolean): unknown {
  return visibleTree(error).find(({ value }) => value != null && quietly(() => test(value)))?.value;
}

/**
 * Returns the first error of a definition or class among the error, its causes and its members, like Go's
 * `errors.As`. It searches depth first and left to right, and never throws.
 *
 * @example
 * declare const error: unknown;
 * const issues = find(error, Invalid)?.fields.issues ?? [];
 */
export function find<E extends OpError>(error: unknown, target: Definition<E>): E | undefined;
/** As above, for an Error class. */
export function find<E>(error: unknown, target: ErrorClass<E>): E | undefined;
export function find(error: unknown, target: unknown): unknown {
  return findWhere(error, matcher(target));
}

/**
 * Returns every error of a definition or class, each once, in the order in which `find` searches.
 *
 * @example
 * declare const error: unknown;
 * const issues = findAll(error, Invalid).flatMap(({ fields }) => fields.issues);
 */
export function findAll<E extends OpError>(error: unknown, target: Definition<E>): E[];
/** As above, for an Error class. */
export function findAll<E>(error: unknown, target: ErrorClass<E>): E[];
export function findAll(error: unknown, target: unknown): unknown[] {
  return visibleTree(error)
    .map(({ value }) => value)
    .filter(matcher(target));
}

const outermostOrigin = (error: unknown): Origin | undefined =>
  (layerOf(error) ?? layerOf(findWhere(error, isOpError)))?.origin;

/**
 * Returns the Kind of the outermost OpError in any value, or `internal` if there is none.
 *
 * @example
 * kindOf(new Error("No answer.", { cause: TimedOut() })); // "deadline_exceeded"
 */
export const kindOf = (error: unknown): Kind => outermostOrigin(error)?.spec.kind ?? "internal";

/**
 * Returns the severity of the outermost OpError in any value, or `error` if there is none.
 *
 * @example
 * severityOf(TimedOut()); // "warn"
 */
export function severityOf(error: unknown): Severity {
  const origin = outermostOrigin(error);
  return origin ? severityIn(origin) : "error";
}

/**
 * Returns the fields of every error and Op in the tree, merged into one object. Where a name repeats, the outer one
 * wins. The values are not redacted. It does not look behind an `opaque` error.
 *
 * @example
 * fieldsOf(wrap(Upstream({ status: 503 }), "bank.charge", { orderId: "o-17" })); // { orderId: "o-17", status: 503 }
 */
export function fieldsOf(error: unknown): Record<string, unknown> {
  const merged = new Map<string, unknown>();
  for (const { value } of visibleTree(error)) {
    for (const fields of layersOf(value).map(fieldsIn)) {
      for (const key of (fields && quietly(() => Object.keys(fields))) ?? []) {
        if (!merged.has(key)) merged.set(key, read(fields, key));
      }
    }
  }
  return Object.fromEntries(merged);
}

/**
 * Returns the innermost cause, or the error itself if it has none. It stops at a join and at an `opaque` error.
 *
 * @example
 * const parsed = attemptSync(() => JSON.parse("{"));
 * if (parsed.isErr()) console.log(rootCause(parsed.error)); // the SyntaxError
 */
export const rootCause = (error: unknown): unknown => causeChain(visibleTree(error)).at(-1)?.value;
