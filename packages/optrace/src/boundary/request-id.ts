export const REQUEST_ID_HEADER = "x-request-id";

/** Safe in a header, a URL, a shell command and a log line, with no escaping. */
export const PLAIN_ID: RegExp = /^[\w.-]{1,64}$/;

export const isPlainId = (value: unknown): value is string =>
  typeof value === "string" && PLAIN_ID.test(value);

/** The incoming ID if it is 1 to 64 ASCII letters, digits, `_`, `.` or `-`; otherwise a new UUID. */
export const requestIdOf = (incoming?: unknown): string =>
  isPlainId(incoming) ? incoming : crypto.randomUUID();
