import { type Budget, fitName, fitText, noteCut } from "./budget.ts";
import { isSecretField } from "./keys.ts";
import type { Policy } from "./policy.ts";
import { REDACTED } from "./text.ts";
import { isObject, quietly, read, tagOf } from "../safe-read.ts";

/** A value that `JSON.stringify` writes without loss. */
export type Json = string | number | boolean | null | Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  [key: string]: Json;
}

/** What differs between the operators' and the clients' view of a value. */
export interface Face extends Partial<Policy> {
  /** An error met inside a value. Its properties and its `toJSON` are never copied. */
  readonly error: (error: object, budget: Budget, face: Face, parents?: unknown[]) => Json;
}

const MAX_DEPTH = 16;
const UNREADABLE = "[unreadable]";

/** A JSON-safe, redacted copy of any value. What JSON cannot hold is named in brackets. Never throws. */
export function redact(value: unknown, budget: Budget, face: Face, parents: unknown[] = []): Json {
  budget.values--;
  if (typeof value === "function") return "[function]";
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) return value as Json;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only primitives are left
  if (!isObject(value)) return fitText(String(value), budget, face.clean);
  if (parents.includes(value)) return "[circular]";
  if (parents.length > MAX_DEPTH) {
    noteCut(budget, "values", 1);
    return "…";
  }
  try {
    return redactObject(value, budget, face, [...parents, value]);
  } catch {
    return UNREADABLE;
  }
}

function redactObject(value: object, budget: Budget, face: Face, parents: unknown[]): Json {
  const copy = (child: unknown): Json => redact(child, budget, face, parents);
  const hooks = value as { redact?: () => unknown; toJSON?: () => unknown; byteLength?: number };
  const tag = tagOf(value);

  if (typeof hooks.redact === "function") return copy(hooks.redact());
  if (value instanceof Error || tag === "Error" || looksLikeError(value))
    return face.error(value, budget, face, parents);
  if (ArrayBuffer.isView(value) || tag === "ArrayBuffer") return `[${hooks.byteLength} bytes]`;
  if (typeof hooks.toJSON === "function") return copy(hooks.toJSON() ?? `[invalid ${tag}]`);

  /** Copies items until the budget ends, and then marks the cut. */
  const some = <T, U>(items: T[], each: (item: T, index: number) => U, mark: U): U[] => {
    const kept: U[] = [];
    for (const item of items) {
      if (budget.values <= 0) {
        noteCut(budget, "values", items.length - kept.length);
        return [...kept, mark];
      }
      kept.push(each(item, kept.length));
    }
    return kept;
  };
  // A name may stand before its value, as in `["--password", …]`.
  const item = (child: unknown, index: number): Json => {
    const label = read(value, index - 1);
    return copy(typeof label === "string" && face.hides?.(label, child, value) ? REDACTED : child);
  };
  if (Array.isArray(value)) return some<unknown, Json>(value, item, "…");
  if (tag === "Set") return some<unknown, Json>([...(value as Set<unknown>)], copy, "…");

  const map = /^(Map|Headers|URLSearchParams|FormData)$/.test(tag)
    ? (value as Map<unknown, unknown>)
    : undefined;
  // As in JSON, a property that is undefined is left out. Getters are not run to find that out.
  const keys = map ? [...map.keys()] : Object.keys(value).filter((key) => isSet(value, key));
  if (!keys.length && !map && tag !== "Object") return `[${tag}]`;
  const entry = (key: unknown): [string, Json] => {
    const name = typeof key === "string" ? key : JSON.stringify(copy(key));
    const get = (): Json => copy(map ? map.get(key) : (value as Record<string, unknown>)[key as string]);
    const known = map ? map.get(key) : propertyOf(value, name)?.value;
    const isHidden = (face.hides ?? isSecretField)(name, known, value);
    const json = isHidden ? copy(REDACTED) : quietly(get);
    return [fitName(name, budget, face.clean), json === undefined ? copy(UNREADABLE) : json];
  };
  // fromEntries defines its keys, so `__proto__` stays data.
  return Object.fromEntries(some(keys, entry, ["…", "…"]));
}

/** True for an error's copy, such as axios's `toJSON()`, and for one of another realm that has its own tag. */
const looksLikeError = (value: object): boolean =>
  typeof read(value, "message") === "string" && typeof read(value, "stack") === "string";

const propertyOf = (value: object, key: string): { value?: unknown; get?: unknown } | undefined =>
  Object.getOwnPropertyDescriptor(value, key);

function isSet(value: object, key: string): boolean {
  const property = propertyOf(value, key);
  return property?.value !== undefined || property?.get !== undefined;
}

/** As `redact`, for an error's fields: always an object, or undefined when there is nothing in it. */
export function redactFields(
  fields: unknown,
  budget: Budget,
  face: Face,
  parents?: unknown[],
): JsonObject | undefined {
  if (fields == null) return undefined;
  const json = redact(fields, budget, face, parents);
  if (!isObject(json) || Array.isArray(json)) return { value: json };
  return Object.keys(json).length ? json : undefined;
}
