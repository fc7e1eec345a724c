// Values on their way into a journal. The rule: a value is stored only if it comes back as it was.
import { hasMethod, isObject, read, tagOf } from "../safe-read.ts";

/** Turns values into text and back. `JSON` and superjson have this shape. */
export interface Codec {
  stringify(value: unknown): string;
  parse(text: string): unknown;
}

/** By its shape, since another copy of the package may have made it. */
export const isSecret = (value: unknown): boolean =>
  isObject(value) && "reveal" in value && typeof value.reveal === "function" && hasMethod(value, "redact");

/** The name of an object's class, which unlike its prototype is the same in every realm. */
function classOf(value: object): string {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (!prototype || !Object.getPrototypeOf(prototype)) return "Object";
  return String(read(read(prototype, "constructor"), "name")) || "an unnamed class";
}

/** A deep copy of objects, arrays, Maps, Sets and Dates. Anything else is passed through `replace`. */
export function copy(
  value: unknown,
  replace: (leaf: unknown) => unknown = (leaf) => leaf,
  copies: Map<object, unknown> = new Map(),
): unknown {
  if (!isObject(value) || isSecret(value)) return replace(value);
  if (copies.has(value)) return copies.get(value);
  const inner = (child: unknown): unknown => copy(child, replace, copies);
  const remember = <T>(made: T): T => {
    copies.set(value, made);
    return made;
  };
  // In each case the name of the class tells the type.
  switch (classOf(value)) {
    case "Object": {
      const made = remember<Record<string, unknown>>({ ...value });
      for (const key of Object.keys(made)) made[key] = inner(made[key]);
      return made;
    }
    case "Array": {
      const made = remember<unknown[]>([]);
      for (const item of value as unknown[]) made.push(inner(item));
      return made;
    }
    case "Map": {
      const made = remember(new Map());
      for (const [key, item] of value as Map<unknown, unknown>) made.set(inner(key), inner(item));
      return made;
    }
    case "Set": {
      const made = remember(new Set());
      for (const item of value as Set<unknown>) made.add(inner(item));
      return made;
    }
    case "Date":
      return remember(new Date(value as Date));
    default:
      return replace(value);
  }
}

/** It names the type and never the value, which may be private. */
function nameOf(value: unknown): string {
  if (value === undefined || (typeof value === "number" && !Number.isFinite(value))) return String(value);
  if (!isObject(value)) return `a ${typeof value}`;
  return isSecret(value) ? "a secret()" : `an instance of ${classOf(value)}`;
}

/** What an object holds, as own properties. */
function contentsOf(value: object): object {
  const tag = tagOf(value);
  // In each case the tag tells the type.
  if (tag === "Object" || tag === "Array") return value;
  if (tag === "Map" || tag === "Set") return [...(value as Set<unknown>)];
  if (tag === "Date") return { time: (value as Date).getTime() };
  if (tag === "RegExp" || tag === "URL") return { text: (value as URL).toString() };
  if (tag === "ArrayBuffer") return { bytes: new Uint8Array(value as ArrayBuffer).join() };
  if (ArrayBuffer.isView(value)) return { bytes: (value as Uint8Array).join() };
  return { ...value, message: read(value, "message") };
}

const ownValue = (holder: object, key: PropertyKey): unknown =>
  Object.hasOwn(holder, key) ? (holder as Record<PropertyKey, unknown>)[key] : undefined;

/**
 * Says where `restored` first differs from `value`, or where there is a secret, as in `.total is NaN`.
 * As in JSON, a property that is undefined counts as absent.
 */
function difference(value: unknown, restored: unknown, seen: Set<object>): string | undefined {
  if (!isObject(value))
    return value === restored || Object.is(value, restored) ? undefined : ` is ${nameOf(value)}`;
  if (isSecret(value) || !isObject(restored) || classOf(value) !== classOf(restored))
    return ` is ${nameOf(value)}`;
  if (seen.has(restored)) return undefined;
  seen.add(restored);
  const [before, after] = [contentsOf(value), contentsOf(restored)];
  const keys: (string | symbol)[] = Object.keys(before);
  for (const key of Object.getOwnPropertySymbols(before))
    if (Object.prototype.propertyIsEnumerable.call(before, key)) keys.push(key);
  for (const key of Object.keys(after)) if (!Object.hasOwn(before, key)) keys.push(key);
  for (const key of keys) {
    const found = difference(ownValue(before, key), ownValue(after, key), seen);
    if (found) return `.${String(key).slice(0, 40)}${found}`;
  }
  return undefined;
}

/** The codec's text for the value. Throws a TypeError if the value would not come back as it is, or holds a secret. */
export function storeValue(value: unknown, codec: Codec, what: string): string | undefined {
  if (value === undefined) return undefined;
  const refusal = (reason: string, options?: { cause: unknown }): TypeError => {
    const advice = reason.endsWith("secret()")
      ? "Read the secret inside the step that needs it"
      : "Use plain data, or give durable a codec that can store it";
    return new TypeError(`optrace: ${what} cannot be stored in a journal: ${reason}. ${advice}`, options);
  };
  let text: string | undefined;
  let found: string | undefined;
  try {
    text = codec.stringify(value);
    // `JSON.stringify` returns undefined for a function.
    found = difference(value, typeof text === "string" ? codec.parse(text) : undefined, new Set());
  } catch (cause) {
    throw refusal("the codec threw", { cause });
  }
  if (found) throw refusal(`value${found}`);
  return text;
}

export const loadValue = (text: string | undefined, codec: Codec): unknown =>
  text === undefined ? undefined : codec.parse(text);
