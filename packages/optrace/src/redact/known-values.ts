// Finds the values that an error itself marks as secret or as input, and hides them wherever a text repeats them.
import { hasMethod, isObject, quietly, read, readWith, tagOf, type Unknowns } from "../safe-read.ts";
import { isSecretName } from "./secret-names.ts";
import { REDACTED } from "./text.ts";

// These limits bound the cost of one report.
const MAX_VALUES = 500;
const MAX_OBJECTS = 2000;
const MAX_KEYS = 1000;

type KeysOf = (value: object) => readonly string[];

/** Calls `visit` with each key and value of an object. It runs no getter. */
function eachEntry(
  holder: object,
  visit: (key: string, value: unknown) => void,
  keysOf: KeysOf = Object.keys,
): void {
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
      for (const key of keysOf(holder)) {
        if (!room--) break;
        visit(key, Object.getOwnPropertyDescriptor(holder, key)?.value);
      }
  });
}

/** Adds the texts and numbers in a value, at any depth. */
function addLeaves(root: unknown, found: Set<string>): void {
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

/** What each `secret()` in these fields holds, and each text under a secret's name that is not an ordinary word. */
export function secretsIn(fields: readonly unknown[], keysOf?: KeysOf): string[] {
  if (!fields.length) return [];
  const found = new Set<string>();
  const nested = new Set<object>();
  const visit = (key: string, value: unknown): void => {
    const isSecret = typeof value === "string" && value.length >= 8 && isSecretName(key, value);
    if (isSecret && /[^a-z ]/.test(value)) addLeaves(value, found);
    if (!isObject(value)) return;
    // A `secret()` is recognised by its shape, since another copy of the package may have made it.
    const reveal = hasMethod(value, "redact") && read(value, "reveal");
    if (typeof reveal === "function") {
      const revealed = quietly((): unknown => reveal.call(value));
      addLeaves(revealed, found);
    } else if (nested.size < MAX_OBJECTS) {
      // An error in a field shows its causes, which may repeat a secret of its own fields.
      nested.add(value instanceof Error ? [read(value, "fields"), read(value, "cause")] : value);
    }
  };
  for (const each of fields) if (isObject(each)) eachEntry(each, visit, keysOf);
  for (const each of nested) eachEntry(each, visit, keysOf);
  return [...found];
}

/** The properties in which libraries keep the input of the call that failed. */
// prettier-ignore
const inputsIn = (call: Unknowns): unknown[] => [
  call.parameters, call.bindings, call.args, call.spawnargs, call.variables, call.criteria, call.keyValue,
  call.rejected, call.input, call.value, call.originalValue, call.received, call._original,
];
/** A parser's error keeps the text that it refused under one of these. In other errors they may hold the reason. */
const PARSED_KEYS = ["text", "source", "body", "raw", "content", "llmOutput", "toolInput"];
const PARSER = /Pars(?:e|ing)|Syntax(?:Error|Exception)$|Decod|NoObjectGenerated|InvalidToolInput/;

/** zod 3 names a type where other validators give the value. */
const TYPE_NAMES =
  /^(?:string|number|boolean|object|array|undefined|null|nan|integer|float|date|bigint|function)$/;

function addInputs(error: Unknowns, found: Set<string>): void {
  const addFrom = (holder: unknown): void => {
    if (isObject(holder)) for (const input of readWith(holder, inputsIn)) addLeaves(input, found);
  };
  const { name, command, request, issues, params } = error;
  addFrom(error);
  if (typeof name === "string" && PARSER.test(name))
    for (const key of PARSED_KEYS) addLeaves(error[key], found);
  // Libraries also nest those properties, one level down.
  for (const inner of [command, request, issues, params]) {
    if (!isObject(inner)) continue;
    if (!quietly(() => Array.isArray(inner))) addFrom(inner);
    else if (inner === params) addLeaves(inner, found);
    else eachEntry(inner, (_, item) => addFrom(item));
  }
}

/** What these errors' properties mark as the input of a call. URLs are left to their own rules, which keep the host. */
export function inputsOf(errors: readonly unknown[]): string[] {
  const found = new Set<string>();
  for (const error of errors)
    if (isObject(error) && found.size < MAX_VALUES) readWith(error, (readable) => addInputs(readable, found));
  return [...found].filter((value) => !TYPE_NAMES.test(value) && !/^\w{1,16}:\/\//.test(value));
}

/** Servers cut the values that they repeat, so a value is recognised by this many characters of its start. */
const START = 12;

/** As a literal, it would make the engine load Unicode's tables on import. */
let wordCharacter: RegExp | undefined;
const isWordCharacter = (char = ""): boolean =>
  (wordCharacter ??= new RegExp("[\\p{L}\\d_]", "u")).test(char);

function hideOne(text: string, value: string, isSecret: boolean): string {
  const start = value.slice(0, START);
  // A short value, or an ordinary word, is likely to be in the text by chance.
  const isCommon = !isSecret && /^(?:[A-Za-z][a-z]{0,7}|.{1,3}|\d{1,5})$/s.test(value);
  const needsBounds = value.length < (isSecret ? 6 : START);
  let kept = "";
  let from = 0;
  for (let at = text.indexOf(start); at >= 0;) {
    let end = at + start.length;
    while (end - at < value.length && text[end] === value[end - at]) end++;
    const before = text.slice(Math.max(0, at - 12), at);
    // Such a value is hidden only between quotes, and not where it is the name of a column or the like.
    const isValue = isCommon
      ? /(?<!(?:column|relation|table|constraint|field|path|key) )["']$/i.test(before) &&
        before.endsWith(text[end] ?? " ")
      : !needsBounds || !(isWordCharacter(text[at - 1]) || isWordCharacter(text[end]));
    if (isValue && !(before.endsWith("[") && text.startsWith("redacted]", at))) {
      kept += text.slice(from, at) + REDACTED;
      from = end;
    }
    at = text.indexOf(start, end);
  }
  return kept + text.slice(from);
}

const longestFirst = (values: readonly string[]): string[] =>
  [...new Set(values)].filter((value) => value.trim()).sort((a, b) => b.length - a.length);

const escapesOf = (value: string): string[] => [
  JSON.stringify(value).slice(1, -1),
  quietly(() => encodeURIComponent(value)) ?? "",
];

/** The spellings to look for in a text: each value as it is and, if the text has escapes, as JSON and a URL write it. */
function spellingsOf(values: readonly string[]): (text: string) => string[] {
  const plain = longestFirst(values);
  let all: string[] | undefined;
  return (text) =>
    /[%\\]/.test(text) ? (all ??= longestFirst([...values, ...values.flatMap(escapesOf)])) : plain;
}

function hideAll(text: string, values: readonly string[], areSecret: boolean): string {
  const found = values.filter((value) => text.includes(value.slice(0, START)));
  // Values that the text holds whole go first. Another with the same start would hide only a part of them.
  const whole = found.filter((value) => value.length <= text.length && text.includes(value));
  return [...whole, ...found].reduce((rest, value) => hideOne(rest, value, areSecret), text);
}

const isWord = (value: string): boolean => /^[a-z]+$/i.test(value);

/**
 * Returns a function that hides these values in a text and also applies `patterns` to it. Most values are hidden first,
 * since a pattern might hide only a part of one. A single word is hidden last, since a pattern may be looking for it.
 */
export function withKnownValues(
  values: readonly string[],
  areSecret: boolean,
): (text: string, patterns: (text: string) => string) => string {
  if (!values.length) return (text, patterns) => patterns(text);
  const first = spellingsOf(values.filter((value) => !isWord(value)));
  const last = spellingsOf(values.filter(isWord));
  return (text, patterns) => hideAll(patterns(hideAll(text, first(text), areSecret)), last(text), areSecret);
}
