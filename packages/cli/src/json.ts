/** A parsed JSON object. */
export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value of JSON text from an engine. A string in the log where an object belongs stays a string. */
export function parseJson(json: unknown): unknown {
  try {
    return typeof json === "string" ? JSON.parse(json) : null;
  } catch {
    return json;
  }
}

/** The items of a JSON array as texts. Logs may hold anything, so what is no array has no items. */
export function texts(json: string | null | undefined): (string | null)[] {
  const items = parseJson(json);
  if (!Array.isArray(items)) return [];
  return items.map((item: unknown) =>
    item === null || typeof item === "string" ? item : JSON.stringify(item),
  );
}

/** The JSON object in a text, behind any prefix. */
export function objectIn(text: string): JsonObject | undefined {
  const start = text.search(/\{\s*"/);
  const value = start < 0 ? undefined : parseJson(text.slice(start, text.lastIndexOf("}") + 1));
  return isObject(value) ? value : undefined;
}

/** The value under these keys, one inside the other. */
export function valueAt(value: unknown, path: readonly string[]): unknown {
  return path.reduce((at, key) => (isObject(at) && Object.hasOwn(at, key) ? at[key] : undefined), value);
}
