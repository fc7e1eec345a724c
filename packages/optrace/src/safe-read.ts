// Looking at values that may be proxies or have getters that throw.
import type { Result } from "neverthrow";

/** `fn()`, or undefined if it throws. */
export function quietly<T>(fn: () => T): T | undefined {
  try {
    return fn();
  } catch {
    return undefined;
  }
}

/** `value[key]`, or undefined if it cannot be read. */
export function read(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** An object of which nothing is known. */
export type Unknowns = Readonly<Record<PropertyKey, unknown>>;

/**
 * What `pick` reads from an object, where a property that cannot be read is undefined. Keys that are written out are
 * several times faster than `read`. `pick` may run twice, and must not throw by itself.
 */
export function readWith<T>(value: object, pick: (value: Unknowns) => T): T {
  try {
    return pick(value as Unknowns);
  } catch {
    return pick(new Proxy({}, { get: (_, key) => read(value, key) }));
  }
}

export const hasMethod = (value: unknown, name: string): boolean => typeof read(value, name) === "function";

/** A private key of another package or of Node. Whoever uses it must do something safe if a later version has none. */
export const symbolOf = (owner: object, name: string): symbol | undefined =>
  Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);

export const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** The built-in tag, such as `Map` or `Error`. Unlike `instanceof`, it holds across realms. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** True for an Error of any realm. */
export const isError = (value: unknown): value is Error =>
  isObject(value) && quietly(() => value instanceof Error || /^(Op)?Error$/.test(tagOf(value))) === true;

/** Tests the shape, because the CommonJS and ES builds of neverthrow each have their own classes. */
export const isResult = (value: unknown): value is Result<unknown, unknown> =>
  hasMethod(value, "isOk") && hasMethod(value, "isErr");
