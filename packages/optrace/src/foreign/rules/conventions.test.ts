// The Kinds here are model-labelled. Errors that real libraries throw are in tests/foreign.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { classify, defineError, fromRecord, isRetryable, must, toRecord } from "../../index.ts";

const shaped = (props) =>
  typeof props === "string" ? new Error(props) : Object.assign(new Error("failed"), props);
const revived = (error) => must(fromRecord(toRecord(error))).cause;
const all = (kind, ...list) => list.map((props) => [props, kind]);

const TEMPORARY_WORDINGS = [
  ...all(
    "unavailable",
    "connect ECONNREFUSED 127.0.0.1:25",
    "Sending the mail: getaddrinfo EAI_AGAIN mail.example.invalid",
    "request to https://example.test/a failed, reason: socket hang up",
    "Upload failed with ECONNRESET",
    "Socket error (EPIPE)",
    "Connection is closed.",
    "The connection to db.example.test:5432 was lost",
    "Server closed the connection unexpectedly",
    "Network connection lost.",
    "Could not connect to any node",
    "The model is currently overloaded. Please try again later.",
    "Premature close",
    "450 Mailbox busy",
    "Request failed (503)",
    "stream has been aborted",
    "Stream ended unexpectedly",
    "TypeError: fetch failed",
    "Request failed with status code 503",
    "HTTP error! status: 502",
    "Unexpected server response: 503",
    "Error fetching from https://example.test/v1: [503 Service Unavailable] Busy",
    "Server sent FIN packet unexpectedly, closing connection.",
    "No healthy upstream",
    "socket end",
    "Shutdown in progress",
    "Server is in overloaded state.",
    "Not enough replicas available for the query (2 required but only 1 alive)",
    "Cache SET: Busy",
    "No nodes are available",
    "The cluster is not ready",
    "Failed to connect before the deadline",
    "Temporary authentication failure",
    "Mail failed: 451 4.7.1 Greylisted",
  ),
  ...all(
    "deadline_exceeded",
    "Command timed out",
    "Request to https://example.test/a timed out",
    "Timed out acquiring a lock",
    "The operation was aborted due to timeout",
    "Timeout",
    "timeout of 50ms exceeded",
    "Timed out while waiting for a reply",
    "Connection failed: handshake timeout",
    "HTTP/1.1 504",
    "The search request timed out",
    "Query timeout",
    "Unable to open the link due to operation timeout.",
    "The server did not respond within 5 s",
    "No response received",
  ),
  ...all("resource_exhausted", "Rate limit exceeded", "You are being rate limited.", "429 Too Many Requests"),
];

test.each([
  ...TEMPORARY_WORDINGS,
  ...all(
    "unavailable",
    { errno: "ECONNRESET" },
    { code: "ESOCKET" },
    { code: "CONNECTION_DESTROYED" },
    { code: "ERR_STREAM_PREMATURE_CLOSE" },
    { code: "UND_ERR_RES_CONTENT_LENGTH_MISMATCH" },
    { code: "unavailable" },
    { name: "AcmeConnectionError" },
    { name: "BrokerNotAvailableError" },
    { type: "overloaded_error" },
    { error: { type: "error", error: { type: "overloaded_error" } } },
    { error: { code: "ECONNRESET" } },
    { httpStatus: 503 },
    { name: "NoHostAvailableError" },
    { name: "AcmeMaxRetriesExceededError" },
    { name: "SMTPResponseError", code: "450" },
    { responseCode: 421, message: "Invalid greeting: 421 Service unavailable" },
    { responseCode: 451, message: "Message failed: 451 Internal server error" },
    { status: 400, message: "ECONNREFUSED" },
    { response: { status_code: 502 } },
    { name: "ResponseError", code: 503 },
    { responseCode: 450, message: "All recipients were rejected: 450 Mailbox busy" },
    { name: "FTPError", code: 426, message: "426 Transfer aborted" },
  ),
  ...all(
    "deadline_exceeded",
    { code: "REQUEST_TIMED_OUT" },
    { code: "TimeoutError", cause: shaped({ name: "AbortError" }) },
    { name: "JWKSTimeout" },
    { type: "timeout_error" },
  ),
  ...all("resource_exhausted", { name: "RateLimitError" }, { data: { error: "ratelimited" } }),
  ...all("resource_exhausted", { status: 400, code: "rate_limited" }),
  ...all(
    "unauthenticated",
    { name: "TokenExpiredError" },
    { code: "auth/id-token-expired" },
    { code: "ERR_JWS_SIGNATURE_VERIFICATION_FAILED" },
    { type: "authentication_error" },
    { responseCode: 535, message: "Invalid login: 535 No" },
    "The access token has expired",
    "Connection closed: authentication failed",
    "Unexpected server response: 401",
  ),
  ...all("failed_precondition", "550 5.1.1 Try again later", {
    code: 554,
    message: "554 Connection refused",
  }),
  // HTTP would call these numbers temporary.
  ...all("internal", { responseCode: 503, message: "Data failed: 503 Bad sequence of commands" }),
  ...all(
    "internal",
    { name: "FTPError", code: 502, message: "502 Not implemented" },
    { type: "server_error" },
  ),
  ...all("invalid_argument", { type: "invalid_request_error" }, "HTTP 451", "HTTP 400: connection closed"),
])("%j is %s, also when revived", (props, kind) => {
  expect(classify(shaped(props))).toBe(kind);
  expect(classify(revived(shaped(props)))).toBe(kind);
});

test.each([
  [{ message: "failed", originalError: { code: "ETIMEDOUT" } }, "deadline_exceeded"],
  [{ message: "failed", systemCode: "ECONNRESET" }, "unavailable"],
  [{ message: "failed", serverResponseCode: "UNAVAILABLE" }, "unavailable"],
  [{ name: "TransportError", context: { status: 403 } }, "permission_denied"],
  [{ message: "failed", http_code: 502 }, "unavailable"],
  [{ message: "failed", statusCode: "429" }, "resource_exhausted"],
  [{ message: "failed", cause: "timeout" }, "deadline_exceeded"],
  [{ message: 'Failed: "Connection lost"', originalMessage: "Connection lost" }, "unavailable"],
  [{ message: "failed", innerError: { condition: "amqp:resource-limit-exceeded" } }, "resource_exhausted"],
  [{ message: "failed", areaCode: "503" }, undefined],
  [{ message: "failed", promoCode: "TIMEOUT" }, undefined],
  [{ name: "SMTPError", smtp: "450 Greylisted" }, "unavailable"],
  [{ message: "failed", retriable: true }, "unavailable"],
  [{ message: "Connection closed", retriable: false }, undefined],
  [{ message: "failed", input: "ECONNRESET" }, undefined],
  [{ message: "TypeError: fetch failed", details: "Caused by: Error: self-signed certificate" }, undefined],
])("the plain object %j is %s", (thrown, kind) => expect(classify(thrown)).toBe(kind));

describe("what is not retried", () => {
  test.each([
    "timeout must be a positive number",
    "Invalid rate limit",
    "Request timeout of 0 is meaningless",
    "This model is not available on your plan",
    "Connection closed by the user",
    "Set a connection timeout",
    "Please configure the request timeout",
    "Connection timeout option is ignored",
    "No handler for ECONNRESET",
    "ECONNRESET is reserved",
    "Connection closed is not a state",
    "Explain why the request timed out",
    "Too many requests in one batch",
    "Your session timed out",
    "The offer timed out",
    "Your reservation has timed out",
    "Cannot connect to yourself",
    "No seats available",
    "The guest did not respond",
    "No answer",
    "The seat is unavailable",
    "The account is not connected",
    "Order 503 has no items",
    "Status 503 needs a body",
    "Invalid status: 503",
    "Total: 450 items",
    "450 items were skipped",
    "Choose another title: Request timed out",
    "Connection refused: Not authorized",
    "Connection refused: Topic name too odd",
    { code: "WRONG_NETWORK" },
    { code: "ACCOUNT_DISCONNECTED" },
    "Connection failed: self-signed certificate",
    "Channel closed by server: 406 (PRECONDITION-FAILED)",
    { code: "INVALID_TIMEOUT" },
    { code: "PRODUCT_UNAVAILABLE" },
    { code: "timeout", message: "timeout must be a number" },
    { code: 503 },
    { code: 451, message: "451 Unavailable For Legal Reasons" },
    { name: "InvalidTimeoutError" },
    { name: "RateLimitConfigError" },
    { name: "NonRetryableError" },
    { name: "MaxRetriesExceededError", cause: new Error("Authentication failed") },
    { name: "ConnectionNotFoundError" },
    { name: "ConnectionError", cause: new TypeError("x is not a function") },
    { name: "APIConnectionError", cause: shaped({ code: "CERT_HAS_EXPIRED" }) },
    { name: "ConnectionError", cause: new Error("Authentication failed") },
    { message: "fetch failed", cause: new Error("redirect count exceeded") },
    { statusCode: 429, data: { error: { code: "insufficient_quota" } } },
    { statusCode: 429, name: "daily_quota_exceeded" },
  ])("%j", (props) => {
    expect(isRetryable(shaped(props))).toBe(false);
    expect(isRetryable(revived(shaped(props)))).toBe(false);
  });

  test("any temporary wording, in a bug, in quotes or in a validation message", () => {
    const disguises = [
      ...[TypeError, RangeError, ReferenceError, SyntaxError].map((Bug) => (text) => new Bug(text)),
      (text) => shaped({ name: "AssertionError", message: text }),
      (text) => shaped({ name: "FormValidationError", message: text }),
      (text) => new Error(`Could not save "${text}"`),
      (text) => new Error(`Invalid title: ${text}`),
      (text) => new Error(`Unknown state: ${text}`),
      (text) => new Error(`The title must not be ${text}`),
      (text) => new Error(`${text} is not a valid name`),
    ];
    const errors = TEMPORARY_WORDINGS.flatMap(([text]) => disguises.map((disguise) => disguise(text)));
    expect(errors.filter((error) => isRetryable(error)).map(String)).toEqual([]);
  });
});

test("a convention never overrules an exact rule, however deep that one's error is", () => {
  const cause = shaped({ code: "23505", severity: "ERROR" });
  fc.assert(
    fc.property(fc.constantFrom(...TEMPORARY_WORDINGS), ([text]) => {
      expect(classify(new Error(text, { cause }))).toBe("already_exists");
    }),
  );
});

test("an OpError's own code and message follow no convention", () => {
  const Slow = defineError("TIMED_OUT", { kind: "internal", message: "Request timed out" });
  expect(classify(Slow())).toBeUndefined();
});

test("only a name is logged from the body's error", () => {
  const propsOf = (error) => toRecord(shaped({ data: { error } })).tree[1].props;
  expect(propsOf({ code: "bad_currency", type: "request" })).toEqual({
    code: "bad_currency",
    type: "request",
  });
  expect(propsOf({ code: "493 017", type: "ann@example.test" })).toBeUndefined();
});
