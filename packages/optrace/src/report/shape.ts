// Checks of JSON that came from outside. Each throws a Malformed that names the place.
import { MAX_CODE_LENGTH } from "../error/define.ts";
import { isKind } from "../kind.ts";
import { isObject } from "../safe-read.ts";

export class Malformed extends Error {}

export type Check = readonly [expected: string, test: (value: unknown) => boolean];

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);

export const TEXT: Check = ["a string", (value) => typeof value === "string"];
export const CODE: Check = [
  "an error code",
  (value) => typeof value === "string" && value !== "" && value.length <= MAX_CODE_LENGTH,
];
export const KIND: Check = ["a Kind", isKind];
export const OBJECT: Check = ["an object", isPlain];
export const LIST: Check = ["a list", Array.isArray];

/** Throws unless the value is an object that has every `required` key and whose keys all pass their checks. */
export function checkShape(
  value: unknown,
  place: string,
  required: Record<string, Check>,
  optional: Record<string, Check> = {},
): void {
  if (!isPlain(value)) throw new Malformed(`${place} must be an object`);
  for (const [key, [expected, test]] of Object.entries({ ...required, ...optional })) {
    if ((key in required || value[key] !== undefined) && !test(value[key]))
      throw new Malformed(`${place}.${key} must be ${expected}`);
  }
}
