import { quietly, read } from "../safe-read.ts";
import { isDefinition, layerOf, layersOf } from "./layer.ts";
import { visibleTree } from "./tree.ts";
import type { Definition, OpError } from "./types.ts";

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
 * Go's `errors.Is`: true if the error, or any cause or member under it, matches the target. The target is a
 * definition (by code), an Error class or the very value. Message text never counts.
 */
export function is(error: unknown, target: unknown): boolean {
  const matches = matcher(target);
  return visibleTree(error).some(({ value }) => matches(value));
}

/** The first error in the tree that passes the test, depth first. A test that throws counts as false. */
export function findWhere<T>(error: unknown, test: (error: unknown) => error is T): T | undefined;
export function findWhere(error: unknown, test: (error: unknown) => boolean): unknown;
export function findWhere(error: unknown, test: (error: unknown) => boolean): unknown {
  return visibleTree(error).find(({ value }) => value != null && quietly(() => test(value)))?.value;
}

/** Go's `errors.As`: the first error of a definition or class, depth first. */
export function find<E extends OpError>(error: unknown, target: Definition<E>): E | undefined;
export function find<E>(error: unknown, target: ErrorClass<E>): E | undefined;
export function find(error: unknown, target: unknown): unknown {
  return findWhere(error, matcher(target));
}

/** Every error of a definition or class, each once, in the order that `find` looks. */
export function findAll<E extends OpError>(error: unknown, target: Definition<E>): E[];
export function findAll<E>(error: unknown, target: ErrorClass<E>): E[];
export function findAll(error: unknown, target: unknown): unknown[] {
  return visibleTree(error)
    .map(({ value }) => value)
    .filter(matcher(target));
}
