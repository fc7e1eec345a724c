import { Metadata, status } from "@grpc/grpc-js";
import { describe, expect, test } from "vitest";
import {
  classify,
  defineError,
  err,
  explain,
  explainTree,
  Invalid,
  isRetryable,
  join,
  Multiple,
  ok,
  op,
  ops,
  retry,
  toPublic,
  wrap,
} from "../../index.ts";
import { KINDS } from "../../kind.ts";
import { statusOf as httpStatusOf } from "../../adapters/http/index.ts";
import { rawFailure, serve, wire } from "../../../test/grpc-service.ts";
import { fromCall, fromStatus, kindOfStatus, statusOf, toStatus } from "../../adapters/grpc/index.ts";

const Taken = defineError("TAKEN", { kind: "already_exists", message: "Taken.", expose: ["title"] });
const Busy = defineError("BUSY", { kind: "unavailable", message: "Busy." });

/** What a client gets when the server fails with this error. */
async function sent(error, options?) {
  const { client } = await serve(({ handle }) => ({ get: handle(() => err(error)) }), options);
  return rawFailure(client);
}

/** What a client gets from a server without optrace. */
async function foreign(code, trailers = {}) {
  const metadata = new Metadata();
  for (const [key, value] of Object.entries(trailers))
    metadata.set(key, key.endsWith("-bin") ? Buffer.from(value) : value);
  const { client } = await serve(() => ({
    get: (_, done) => done({ code, details: "their text", metadata }),
  }));
  return rawFailure(client);
}

test.each(Object.keys(KINDS))("%s goes out as its status and comes back", async (kind) => {
  const Failed = defineError("FAILED", { kind, message: "It failed." });
  const failure = await sent(Failed());
  expect(status[failure.code]).toBe(kind === "canceled" ? "CANCELLED" : kind.toUpperCase());
  expect([failure.details, failure.metadata.get("optrace-code")]).toEqual(["It failed.", ["FAILED"]]);
  expect([statusOf(Failed()), kindOfStatus(failure.code), classify(failure)]).toEqual([
    failure.code,
    kind,
    kind,
  ]);
  expect(fromStatus(failure, [Failed])).toMatchObject({ code: "FAILED", kind });

  const unlisted = fromStatus(failure, [Taken]);
  const http =
    { deadline_exceeded: 504, unavailable: 503, resource_exhausted: 503, aborted: 503 }[kind] ?? 502;
  expect([unlisted.code, httpStatusOf(unlisted), isRetryable(unlisted)]).toEqual([
    "UPSTREAM",
    http,
    http !== 502,
  ]);
  expect(unlisted.fields).toEqual({ status: failure.code });
});

test("OK and numbers that are no status have no Kind", () => {
  expect([0, 17, -1, NaN].map(kindOfStatus)).toEqual([undefined, undefined, undefined, undefined]);
});

test("only the public form is sent", async () => {
  const extra = { detail: "MARKER", cause: new Error("MARKER") };
  const failure = await sent(wrap(Taken({ title: "Plan", owner: "MARKER" }, extra), "MARKER"), {
    sendRecord: "false",
  });
  expect(wire(failure)).not.toContain("MARKER");
  const error = fromStatus(failure, [Taken]);
  expect([error.code, error.fields, error.cause]).toEqual(["TAKEN", { title: "Plan" }, undefined]);
});

test("toStatus takes any value, and only a plain request ID", () => {
  const idOf = (requestId) => toStatus(null, { requestId }).metadata.get("x-request-id")[0];
  expect(toStatus({ code: 5, details: "MARKER" })).toMatchObject({
    code: status.INTERNAL,
    details: "Something went wrong.",
  });
  expect([idOf("r-17"), idOf("é\n")]).toEqual(["r-17", expect.stringMatching(/^[\da-f-]{36}$/)]);
});

test("a join carries its members, and a join of one its message and Kind", async () => {
  const both = await sent(join(Taken({ title: "a" }), Busy()));
  expect(fromStatus(both, [Multiple, Taken, Busy]).errors.map(({ code }) => code)).toEqual(["TAKEN", "BUSY"]);
  expect(fromStatus(both, [Multiple, Taken]).code).toBe("UPSTREAM");
  expect(await sent(join(Taken({})))).toMatchObject({ code: status.ALREADY_EXISTS, details: "Taken." });
});

describe("limits", () => {
  const size = ({ details, metadata }) =>
    Object.entries(metadata.toHttp2Headers()).reduce(
      (sum, [key, value]) => sum + key.length + String(value).length + 32,
      encodeURI(details).length,
    );

  test.each([
    ["100,000 characters", "x".repeat(100_000), /^x{2039}…$/],
    ["emoji", `x${"😀".repeat(50_000)}`, /^x(😀){169}…$/u],
    ["emoji of several code points", "👩‍🚀".repeat(1000), /^(👩‍🚀){61}…$/u],
    ["half an emoji", "cut \ud83d", /^cut \ufffd$/],
    ["percent signs and a new line", "%s 100% /a%20b\n", /^%s 100% \/a%20b\n$/],
  ])("details of %s arrive with the status intact", async (_, message, details) => {
    const Long = defineError("LONG", { kind: "not_found", message });
    const failure = await sent(Long());
    expect(failure).toMatchObject({ code: status.NOT_FOUND, details: expect.stringMatching(details) });
    expect(fromStatus(failure, [Long]).code).toBe("LONG");
  });

  test.each(["満席, 100%\n", "half \ud83d"])("the code %j and non-ASCII fields survive", async (code) => {
    const Full = defineError(code, { kind: "aborted", message: "満席です", expose: ["name"] });
    const failure = await sent(Full({ name: "Zoë 😀" }));
    expect([failure.code, failure.details]).toEqual([status.ABORTED, "満席です"]);
    expect(fromStatus(failure, [Full])).toMatchObject({ code, fields: { name: "Zoë 😀" } });
  });

  test("a large public form is shortened, says so, and is still its typed error", async () => {
    const issues = Array.from({ length: 5000 }, (_, index) => ({
      path: ["items", index],
      message: "Required",
    }));
    const failure = await sent(Invalid({ issues }));
    expect(JSON.parse(failure.metadata.get("optrace-error-bin")[0]).truncated).toBe(true);
    expect(fromStatus(failure, [Invalid]).fields.issues).toEqual(issues.slice(0, 64));
    const long = await sent(Taken({ title: `x${"😀".repeat(4000)}` }));
    expect(fromStatus(long, [Taken]).fields.title).toBe(`x${"😀".repeat(63)}…`);
  });

  test("one that cannot be shortened keeps its status and code, and is not revived without its fields", async () => {
    const failure = await sent(Taken({ title: { ...Array(2000).fill(1) } }));
    expect([failure.code, failure.metadata.get("optrace-code")]).toEqual([status.ALREADY_EXISTS, ["TAKEN"]]);
    expect(fromStatus(failure, [Taken]).code).toBe("UPSTREAM");
  });

  test("with every part at its cap, the trailers are under 8 KiB", () => {
    const Worst = defineError("満".repeat(100), {
      kind: "aborted",
      message: "満".repeat(227),
      expose: ["a"],
    });
    const room = 3072 - Buffer.byteLength(JSON.stringify(toPublic(Worst({ a: "" }))));
    const worst = toStatus(Worst({ a: "x".repeat(room) }, { retryAfter: 1e300 }), {
      requestId: "r".repeat(64),
    });
    expect(worst.metadata.get("optrace-error-bin")[0]).toHaveLength(3072);
    // The rest is for the headers that grpc-js adds.
    expect(size(worst)).toBeLessThan(8192 - 512);
  });
});

describe("another service", () => {
  test("its failure is never our caller's fault, whether we return it or throw it", async () => {
    const { client: theirs } = await serve(() => ({
      get: (_, done) => {
        const metadata = new Metadata();
        metadata.set("www-authenticate", "MARKER");
        metadata.set("grpc-retry-pushback-ms", "77777");
        done({ code: status.UNAUTHENTICATED, details: "MARKER", metadata });
      },
    }));
    for (const call of [
      () => fromCall((done) => theirs.get({}, done)),
      async () => err(await rawFailure(theirs)),
      async () => Promise.reject(await rawFailure(theirs)),
    ]) {
      const { client } = await serve(({ handle }) => ({ get: handle(call) }));
      const failure = await rawFailure(client);
      expect(failure.code).toBe(status.INTERNAL);
      expect(wire(failure)).not.toMatch(/MARKER|pushback/);
    }
  });

  test("a listed error keeps the status that says not to retry", async () => {
    const sent = (pushback) => foreign(14, { "optrace-code": "BUSY", "grpc-retry-pushback-ms": pushback });
    const refusing = await sent("-1");
    expect(fromStatus(refusing, [Busy]).cause).toBe(refusing);
    expect(fromStatus(await sent("5"), [Busy])).toMatchObject({ cause: undefined, retryAfter: 5 });
  });

  test("a bare code revives only a definition that exposes nothing", async () => {
    expect(fromStatus(await foreign(14, { "optrace-code": "BUSY" }), [Busy]).message).toBe("Busy.");
    expect(fromStatus(await foreign(6, { "optrace-code": "TAKEN" }), [Taken]).code).toBe("UPSTREAM");
  });

  test.each([
    [5, {}],
    [1, {}],
    [99, {}],
    [5, { "optrace-code": "%E0" }],
    [5, { "optrace-error-bin": "<html>" }],
    [5, { "optrace-error-bin": '{"code":"TAKEN","fields":7}' }],
  ])("status %d with %j is UPSTREAM, and operators see why", async (code, trailers) => {
    const error = fromStatus(await foreign(code, trailers), [Taken, Busy]);
    expect([error.code, httpStatusOf(error)]).toEqual(["UPSTREAM", 502]);
    expect(explain(error)).toContain("their text");
    expect(JSON.stringify(error)).not.toContain("their text");
  });

  test("what is no status, and definitions that are no list, give UPSTREAM", async () => {
    for (const value of [undefined, "text", new Error("x"), { code: 5 }])
      expect(fromStatus(value).code).toBe("UPSTREAM");
    expect(explainTree(fromStatus(await sent(Busy()), Busy))).toContain("the definitions must be an array");
  });

  test.each([
    [0, 0],
    [1500.2, 1501],
    [1e300, 2 ** 31 - 1],
    [undefined, undefined],
  ])("a retryAfter of %s arrives as %s", async (retryAfter, expected) => {
    const failure = await sent(Busy(undefined, { retryAfter }));
    expect([fromStatus(failure, [Busy]).retryAfter, fromStatus(failure).retryAfter]).toEqual([
      expected,
      expected,
    ]);
  });

  test("retry tries a retryable status again", async () => {
    let calls = 0;
    const get = () => (++calls < 3 ? err(Busy(undefined, { retryAfter: 0 })) : ok({ calls }));
    const { client } = await serve(({ handle }) => ({ get: handle(get) }));
    expect(await retry(() => fromCall((done) => client.get({}, done)), { delay: 1 })).toEqual(
      ok({ calls: 3 }),
    );
  });
});

describe("the record between trusted services", () => {
  const taken = wrap(
    wrap(Taken({ title: "a", owner: "u1", token: "MARKER" }), "repo.insert"),
    "vault.create",
  );

  test.each([
    [true, true, [Taken], "TAKEN", ["gateway.create", "vault.create", "repo.insert"]],
    [true, true, [], "UPSTREAM", ["gateway.create", "vault.create", "repo.insert"]],
    [true, false, [Taken], "TAKEN", ["gateway.create"]],
    [false, true, [Taken], "TAKEN", ["gateway.create"]],
  ])("sendRecord %s, acceptRecord %s, case %#", async (sendRecord, acceptRecord, listed, code, stack) => {
    const { client } = await serve(({ handle }) => ({ get: handle(() => err(taken)) }), { sendRecord });
    const create = op("gateway.create", () =>
      fromCall((done) => client.get({}, done), listed, { acceptRecord }),
    );
    const { error } = await create();
    expect([error.code, ops(error)]).toEqual([code, stack]);
    expect(explainTree(error).includes("u1")).toBe(stack.length > 1);
    expect(explainTree(error)).not.toContain("MARKER");
    expect(JSON.stringify(error)).not.toContain("u1");
  });

  test.each([100, 130, 1000])("one with %d large fields still brings its Ops", async (count) => {
    const many = Array(count).fill("x".repeat(150));
    const failure = await sent(wrap(Taken({ title: "a", many }), "repo.insert"), { sendRecord: true });
    const error = fromStatus(failure, [Taken], { acceptRecord: true });
    expect([error.code, error.fields.title, ops(error)]).toEqual(["TAKEN", "a", ["repo.insert"]]);
  });

  test("a bad record rides along and spoils nothing", async () => {
    const failure = await foreign(14, { "optrace-code": "BUSY", "optrace-record-bin": '{"v":2}' });
    const error = fromStatus(failure, [Busy], { acceptRecord: true });
    expect([error.code, explainTree(error)]).toEqual([
      "BUSY",
      expect.stringContaining("secondary: BAD_RECORD"),
    ]);
  });
});
