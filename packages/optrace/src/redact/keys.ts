// Which keys hide their value from everyone. Operators' forms go by a finer rule, in names.ts.

/** The words that mark a secret wherever they stand in a name. */
const SECRET_WORD =
  /pass(?:word|wd|phrase|code)|pwd|secret|token|authorization|cookie|credential|(?:api|access|private).?key|(?<!by|com)pass$|^(?:auth|jwt)$/i;

export const lettersOf = (key: string): string => key.replace(/[^a-z]/gi, "");

/** True for `password`, `X-API-Key`, `refresh_token` and the like, in any case or spelling, and for a key too long to judge quickly. */
export const isSensitiveKey = (key: string): boolean => key.length > 256 || SECRET_WORD.test(lettersOf(key));

/** True for what tells about a secret and cannot be one: `hasPassword: true`, `input_tokens: 1200`. */
export const isHarmless = (key: string, value: unknown): boolean =>
  value === null ||
  typeof value === "boolean" ||
  (typeof value === "number" && /tokens(?![a-z])|count$/i.test(key));

export const isSecretField = (key: string, value: unknown): boolean =>
  isSensitiveKey(key) && !isHarmless(key, value);
