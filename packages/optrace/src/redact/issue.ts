// A validator's message, which clients see as well as operators.
import { hiding } from "./by-value.ts";
import { hideRefused } from "./echoes.ts";
import { namesSecret } from "./names.ts";
import { hide } from "./text.ts";

/** The message without the value that was refused. A short number stays, unless its path names a secret. */
export function withoutValue(message: string, path: readonly (string | number)[], value: unknown): string {
  const isSecret = path.some((key) => typeof key === "string" && namesSecret(key));
  // The wordings also find a value that the schema has trimmed or changed.
  let text = hideRefused(message);
  if (isSecret) text = hide(text, /(received:? |\(was )["\d-].*/is);
  const isText = typeof value === "string" || typeof value === "number" || typeof value === "bigint";
  // In "must have 8 characters", the 8 is not the password.
  return isText ? hiding([`${value}`], isSecret && /[^a-z]{4}|\w{9}|[a-z]\d/.test(`${value}`))(text) : text;
}
