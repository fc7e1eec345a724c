// Errors made by the real packages are in tests/foreign. These are the shapes that no test can provoke, and the rules.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attemptSync, configure, defineError, fromRecord, isRetryable, must, toRecord } from "../index.ts";
import { isKind } from "../kind.ts";
import { classify } from "./classify.ts";

const shaped = (props) => Object.assign(new Error("failed"), props);
const revived = (error) => must(fromRecord(toRecord(error))).cause;
const codes = (kind, ...list) => list.map((code) => [{ code }, kind]);
const statuses = (kind, ...list) => list.map((status) => [{ status }, kind]);
const fetchSays = (message) => ({ name: "TypeError", message });

test.each([
  ...codes("resource_exhausted", "ENOSPC", "EMFILE"),
  ...codes("unavailable", "EPIPE", "EHOSTUNREACH", "ENETUNREACH", "EAI_AGAIN", "ECONNABORTED"),
  ...codes("deadline_exceeded", "ETIMEDOUT", "UND_ERR_CONNECT_TIMEOUT"),
  ...codes("aborted", "SQLITE_LOCKED", "SQLITE_LOCKED_SHAREDCACHE"),
  ...codes("failed_precondition", "ER_ROW_IS_REFERENCED_2"),
  ...codes(
    undefined,
    5,
    11000,
    "23505",
    "P2002",
    "ERR_CANCELED",
    "SQLITE_CONSTRAINT",
    "XENOENT",
    "constructor",
  ),
  ...statuses("invalid_argument", 400, 405, 413, 422),
  ...statuses("not_found", 404, 410),
  ...statuses("failed_precondition", 412, 428),
  ...statuses("out_of_range", 416),
  ...statuses("canceled", 499),
  ...statuses("internal", 500, 599),
  ...statuses("unimplemented", 501),
  ...statuses("unavailable", 502, 503),
  ...statuses("deadline_exceeded", 408, 504),
  ...statuses(undefined, 1, 200, 302, 600, 404.5, "404"),
  [{ statusCode: 404, status: "fail" }, "not_found"],
  [{ isAxiosError: true, response: { status: 403 } }, "permission_denied"],
  [{ name: "AxiosError", code: "ERR_NETWORK" }, "unavailable"],
  [{ code: "ECONNRESET", status: 500 }, "unavailable"],
  [{ code: "EPIPE", severity: "ERROR" }, "unavailable"],
  [{ code: "23001", severity: "ERROR" }, "failed_precondition"],
  [{ code: "P0001", severity: "ERROR" }, undefined],
  [{ name: "PrismaClientKnownRequestError", code: "P2024" }, "deadline_exceeded"],
  [{ name: "PrismaClientInitializationError", errorCode: "P1001" }, "unavailable"],
  [{ name: "MongoNetworkTimeoutError" }, "unavailable"],
  [{ name: "MongoPoolClearedError" }, "unavailable"],
  [{ name: "MongoOperationTimeoutError" }, "deadline_exceeded"],
  [{ code: 5, details: "no metadata" }, undefined],
  [{ code: 5, message: "14 UNAVAILABLE: another call's text" }, undefined],
  [{ message: "Query read timeout" }, "deadline_exceeded"],
  [{ message: "timeout exceeded when trying to connect" }, "deadline_exceeded"],
  [fetchSays("Failed to fetch"), "unavailable"],
  [fetchSays("NetworkError when attempting to fetch resource."), "unavailable"],
  [fetchSays("Load failed"), "unavailable"],
  [{ ...fetchSays("fetch failed"), cause: shaped({ code: "CERT_HAS_EXPIRED" }) }, undefined],
  [{ message: "Failed to fetch" }, undefined],
  [fetchSays("Failed to fetch (api.example.test)"), "unavailable"],
  [fetchSays("Network request failed"), "unavailable"],
  [fetchSays("The Internet connection appears to be offline."), "unavailable"],
  [fetchSays("Network request timed out"), "deadline_exceeded"],
  [{ code: "ENOENT", syscall: "connect" }, "unavailable"],
  [{ code: "EACCES", syscall: "connect" }, "internal"],
  [
    { code: "08P01", severity: "FATAL", message: "no more connections allowed (max_client_conn)" },
    "unavailable",
  ],
  [{ code: "08P01", severity: "FATAL", message: "query_wait_timeout" }, "deadline_exceeded"],
  [{ code: "57014", severity: "ERROR", message: "canceling statement due to user request" }, "canceled"],
  [{ code: "53100", severity: "ERROR" }, "resource_exhausted"],
  [{ code: "23505", name: "PostgrestError" }, "already_exists"],
  [{ sqlState: "22018" }, "invalid_argument"],
  [{ sqlState: "40003" }, "unknown"],
  [{ errno: 1180, sqlState: "HY000" }, "unknown"],
  [{ errno: 1040, sqlState: "08004" }, "unavailable"],
  [{ errno: 3024, sqlState: "HY000" }, "deadline_exceeded"],
  [{ errno: 1290, sqlState: "HY000", message: "running with the --secure-file-priv option" }, "internal"],
  [{ errno: 1062 }, undefined],
  [{ originalCode: "1062" }, "already_exists"],
  [{ code: "PROTOCOL_SEQUENCE_TIMEOUT" }, "deadline_exceeded"],
  [{ code: "SQLITE_CONSTRAINT", message: "UNIQUE constraint failed: u.e" }, "already_exists"],
  [
    { name: "PrismaClientKnownRequestError", code: "P2010", message: "Raw query failed. Code: `23505`." },
    "already_exists",
  ],
  [
    {
      name: "PrismaClientKnownRequestError",
      code: "P2028",
      message: "Unable to start a transaction in the given time.",
    },
    "deadline_exceeded",
  ],
  [{ name: "MongoServerError", code: 10107 }, "unavailable"],
  [{ message: "LOADING Redis is loading the dataset in memory" }, "unavailable"],
  [{ message: "LOADING the page failed" }, undefined],
  [{ name: "CircuitOpenError" }, "unavailable"],
  [{ name: "SessionTimeoutError", status: 401 }, "unauthenticated"],
  [{ name: "ThrottlingException" }, "resource_exhausted"],
  [{ name: "ResourceInUseException" }, undefined],
  [{ name: "HttpError", status: 500, cause: new Error("unknown") }, "internal"],
  [{ name: "InternalServerError", status: 500, cause: shaped({ code: "ENOENT" }) }, "internal"],
  [{ name: "APIConnectionError", cause: new Error("unknown") }, "unavailable"],
  [{ name: "JsonWebTokenError", message: "secret or public key must be provided" }, "internal"],
  // Input that a message repeats does not decide.
  [
    { code: "22P02", severity: "ERROR", message: "a - Connection terminated unexpectedly" },
    "invalid_argument",
  ],
])("%j is %s, also when revived", (props, kind) => {
  expect(classify(shaped(props))).toBe(kind);
  expect(classify(revived(shaped(props)))).toBe(kind);
});

test("the shape decides, not the class or the realm", () => {
  expect(classify(runInNewContext("Object.assign(new Error(), { code: 'ENOENT' })"))).toBe("not_found");
  expect(classify({ code: "P2002", clientVersion: "6.0.0" })).toBe("already_exists");
  expect(classify({ code: 5, details: "", metadata: {} })).toBe("not_found");
});

test("the outermost error that is known decides, and a cause comes before the members", () => {
  const [missing, exists] = [shaped({ code: "ENOENT" }), shaped({ code: "EEXIST" })];
  expect(classify(shaped({ code: "EPIPE", cause: missing }))).toBe("unavailable");
  expect(classify(new AggregateError([new Error(), exists, missing]))).toBe("already_exists");
  expect(classify(new AggregateError([exists], "", { cause: missing }))).toBe("not_found");
});

test("it does not look behind a barrier", () => {
  const Failed = defineError("FAILED", { kind: "internal", message: "It failed." });
  const cause = shaped({ code: "ENOENT" });
  expect(classify(Failed(undefined, { cause }))).toBe("not_found");
  expect(classify(Failed(undefined, { cause, opaque: true }))).toBeUndefined();
});

test("it never throws, whatever the properties hold or do", () => {
  const key = fc.constantFrom(
    "name",
    "message",
    "code",
    "errorCode",
    "clientVersion",
    "severity",
    "status",
    "response",
    "cause",
    "errors",
  );
  const value = fc.oneof(
    fc.anything({ withBigInt: true, withNullPrototype: true }),
    fc.constantFrom(Symbol(), "AbortError", "MongoError", "PrismaClient"),
  );
  fc.assert(
    fc.property(fc.dictionary(key, value), key, (props, broken) => {
      const kind = classify(Object.defineProperty({ ...props }, broken, { get: () => JSON.parse("") }));
      return kind === undefined || isKind(kind);
    }),
    { seed: 9, numRuns: 500 },
  );
  for (const thrown of [undefined, null, "ENOENT", 404, Symbol()]) expect(classify(thrown)).toBeUndefined();
});

describe("a custom classifier", () => {
  const throttled = (error) => (error.name === "Throttled" ? "resource_exhausted" : undefined);
  const error = new Error("outer", { cause: shaped({ name: "Throttled", status: 400 }) });

  test("is asked about each cause, before the built-in rules", () => {
    expect(classify(error, throttled)).toBe("resource_exhausted");
    expect(classify(error)).toBe("invalid_argument");
  });

  test.each([() => undefined, () => "no_kind", () => "toString", () => JSON.parse("")])(
    "leaves it to them if it gives no Kind or throws: case %#",
    (custom) => expect(classify(error, custom)).toBe("invalid_argument"),
  );

  test("steers attempt and isRetryable", () => {
    const Busy = defineError("BUSY", { kind: "unavailable", message: "Try later." });
    const call = () => {
      throw error;
    };
    expect(attemptSync(call, { resource_exhausted: () => Busy() }, { classify: throttled }).error.code).toBe(
      "BUSY",
    );
    expect([isRetryable(error), isRetryable(error, { classify: throttled })]).toEqual([false, true]);
  });
});

describe("the classifier of configure", () => {
  const error = shaped({ code: "ENOENT" });

  test("comes after a call's own and before the built-in rules, wherever a Kind is looked for", ({
    onTestFinished,
  }) => {
    onTestFinished(configure({ classify: (each) => (each === error ? "unavailable" : undefined) }));
    expect([classify(error, () => "aborted"), classify(error), classify(shaped({ code: "EEXIST" }))]).toEqual(
      ["aborted", "unavailable", "already_exists"],
    );
    expect(isRetryable(new Error("outer", { cause: error }))).toBe(true);
  });

  test("may ask for the built-in Kind", ({ onTestFinished }) => {
    onTestFinished(
      configure({ classify: (each) => (classify(each) === "not_found" ? "internal" : undefined) }),
    );
    expect(classify(error)).toBe("internal");
  });

  test("has passed if it throws", ({ onTestFinished }) => {
    onTestFinished(configure({ classify: () => JSON.parse("") }));
    expect(classify(error)).toBe("not_found");
  });
});

test("a key that a program has added to Object.prototype changes no Kind", () => {
  const errors = [shaped({ code: "ECONNRESET" }), shaped({ code: "23505", severity: "ERROR" }), shaped({})];
  const expected = errors.map((error) => classify(error));
  Object.prototype.added = () => {};
  let kinds;
  try {
    kinds = errors.map((error) => classify(error));
  } finally {
    delete Object.prototype.added;
  }
  expect(expected[0]).toBe("unavailable");
  expect(kinds).toEqual(expected);
});
