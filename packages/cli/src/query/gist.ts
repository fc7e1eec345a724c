import type { Dialect, Sql } from "./engine.ts";

/** A word with a digit, an @ or a slash: a number, ID, address or path. */
const variable = String.raw`[\w.:/@+-]*[\d@/](?:[\w.:/@+-]*[\w/])?`;
const quoted = String.raw`\B'[^']*'\B|"[^"]*"|\x60[^\x60]*\x60`;

/**
 * A message with `#` for what differs from one time to the next, so that errors which say the same thing are counted
 * together. What an error of the JavaScript engine quotes is a name from the code, and stays; `name` tells those.
 */
export function gist({ head, replace }: Dialect, message: Sql, name: Sql = "''", length = 100): Sql {
  const start = head(message, 3 * length);
  return head(
    `CASE WHEN ${name} IN ('TypeError', 'ReferenceError') THEN ${replace(start, variable, "#")}
      ELSE ${replace(start, `${quoted}|${variable}`, "#")} END`,
    length,
  );
}
