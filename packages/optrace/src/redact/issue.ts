// A validator's message, which clients see as well as operators.
import { around } from "./by-value.ts";
import { hideRefused } from "./echoes.ts";
import { namesSecret } from "./names.ts";
import { hide } from "./text.ts";

/** The message without the value that was refused. A short number stays, unless its path names a secret. */
export function withoutValue(message: string, path: readonly (string | number)[], value: unknown): string {
  const isSecret = path.some((key) => typeof key === "string" && namesSecret(key));
  const given =
    typeof value === "string" || typeof value === "number" || typeof value === "bigint" ? `${value}` : "";
  // Hiding the 8 of "must have 8 characters" would tell what the password was.
  const withoutIt = around([given], isSecret && given.length >= 4);
  // The wordings also find a value that the schema has trimmed or changed.
  const worded = (text: string): string =>
    isSecret ? hide(hideRefused(text), /(received:? |\(was )["\d-].*/is) : hideRefused(text);
  return withoutIt(message, worded);
}
