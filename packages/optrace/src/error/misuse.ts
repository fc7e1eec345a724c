import { isObject } from "../safe-read.ts";

/** The error for a mistake that types could not stop. It shows the value only where that cannot be data. */
export function misuse(what: string, expected: string, got: unknown): TypeError {
  const shown =
    got == null || typeof got === "number"
      ? String(got)
      : typeof got === "string" && !got.trim()
        ? "a blank string"
        : isObject(got)
          ? got instanceof Error
            ? "an error"
            : "an object"
          : `a ${typeof got}`;
  return new TypeError(`optrace: ${what} must be ${expected}, but got ${shown}`);
}

export function checkName(what: string, name: unknown): void {
  if (typeof name !== "string" || !name.trim()) throw misuse(what, "a non-empty string", name);
}

export function checkFunction(what: string, fn: unknown): void {
  if (typeof fn !== "function") throw misuse(what, "a function", fn);
}
