// Finding the values that an error itself marks as secret or as input.
import { isObject, quietly, read, tagOf } from "../safe-read.ts";
import { MAX_VALUES } from "./by-value.ts";
import { namesSecret } from "./names.ts";

const MAX_OBJECTS = 2000;
const MAX_KEYS = 1000;

/** Calls `visit` with each key and value of an object. It runs no getter. */
function eachEntry(holder: object, visit: (key: string, value: unknown) => void): void {
  quietly(() => {
    const tag = tagOf(holder);
    if (ArrayBuffer.isView(holder)) return;
    let room = MAX_KEYS;
    if (tag === "Map" || tag === "Set" || tag === "Array") {
      // The tag says that it has `entries`.
      for (const [key, value] of (holder as Map<unknown, unknown>).entries()) {
        if (!room--) break;
        visit(tag === "Map" && typeof key === "string" ? key : "", value);
      }
    } else
      for (const key of Object.keys(holder)) {
        if (!room--) break;
        visit(key, Object.getOwnPropertyDescriptor(holder, key)?.value);
      }
  });
}

/** Adds the texts and numbers in a value, at any depth. */
export function addLeaves(root: unknown, found: Set<string>): void {
  if (root == null) return;
  const pending = new Set<unknown>([root]);
  for (const value of pending) {
    if (found.size >= MAX_VALUES) return;
    if (typeof value === "string" || typeof value === "number" || typeof value === "bigint")
      found.add(`${value}`);
    else if (isObject(value))
      eachEntry(value, (_, child) => pending.size < MAX_OBJECTS && pending.add(child));
  }
}

/** What each `secret()` in these fields holds, and each text under a secret's name that is no ordinary word. */
export function secretsIn(fields: readonly unknown[]): Set<string> | undefined {
  let found: Set<string> | undefined;
  let nested: Set<object> | undefined;
  const visit = (key: string, value: unknown): void => {
    if (typeof value === "string") {
      if (
        value.length >= 8 &&
        namesSecret(key, value) &&
        /[^a-z ]/.test(value) &&
        (found ??= new Set()).size < MAX_VALUES
      )
        found.add(value);
    } else if (isObject(value)) {
      // By its shape, since another copy of the package may have made it.
      const reveal = typeof read(value, "redact") === "function" && read(value, "reveal");
      if (typeof reveal === "function")
        addLeaves(
          quietly((): unknown => reveal.call(value)),
          (found ??= new Set()),
        );
      else if ((nested ??= new Set()).size < MAX_OBJECTS)
        // An error in a field shows its causes, which may repeat a secret of its own fields.
        nested.add(value instanceof Error ? [read(value, "fields"), read(value, "cause")] : value);
    }
  };
  for (const each of fields) if (isObject(each)) eachEntry(each, visit);
  for (const each of nested ?? []) eachEntry(each, visit);
  return found;
}

/** Where libraries keep the input of the call that failed, and what may hold such a property in turn. */
const INPUT = [
  "parameters",
  "bindings",
  "args",
  "spawnargs",
  "variables",
  "criteria",
  "keyValue",
  "rejected",
  "input",
  "value",
  "originalValue",
  "received",
  "_original",
];
const HOLDERS = ["command", "request", "issues", "params"];

/** zod 3 names a type where other validators give the value. */
const TYPES =
  /^(?:string|number|boolean|object|array|undefined|null|nan|integer|float|date|bigint|function)$/;

function addInputs(holder: unknown, found: Set<string>, depth: number): void {
  for (const key of INPUT) addLeaves(read(holder, key), found);
  for (const key of depth ? HOLDERS : []) {
    const inner = read(holder, key);
    if (!isObject(inner)) continue;
    if (!quietly(() => Array.isArray(inner))) addInputs(inner, found, depth - 1);
    else if (key === "params") addLeaves(inner, found);
    else eachEntry(inner, (_, item) => addInputs(item, found, depth - 1));
  }
}

/** What these errors' properties mark as the input of a call. URLs are left to their own rules, which keep the host. */
export function inputsOf(errors: readonly unknown[]): string[] {
  const found = new Set<string>();
  for (const error of errors) if (isObject(error) && found.size < MAX_VALUES) addInputs(error, found, 1);
  return [...found].filter((value) => !TYPES.test(value) && !/^\w{1,16}:\/\//.test(value));
}
