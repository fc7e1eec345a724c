import { describe, expect, test } from "vitest";
import { classify, defineError, toRecord, Unexpected } from "../index.ts";

const MARKER = "zq7mark";

/** The entry that a record has for a thrown value. */
function described(thrown) {
  const { name, message, props, frames } = toRecord(Unexpected(undefined, { cause: thrown })).tree[1];
  return { name, message, props, frames };
}

describe("a foreign error in a record", () => {
  test.each([
    ["token=abc", { name: "string", message: "token=[redacted]" }],
    [7n, { name: "bigint", message: "7" }],
    [Symbol("s"), { name: "symbol", message: "Symbol(s)" }],
    [
      { card: MARKER, code: 7 },
      { name: "object", message: "{card, code}", props: { code: 7 } },
    ],
    [Object.create(null), { name: "object", message: "{}" }],
  ])("describes thrown value %#", (thrown, entry) => expect(described(thrown)).toEqual(entry));

  test("lists its properties in a fixed order, with the code first", () => {
    const thrown = { type: "t", severity: "ERROR", constraint: "users_pkey", errno: -2, code: "23505" };
    expect(Object.keys(described(thrown).props)).toEqual(["code", "errno", "severity", "constraint", "type"]);
  });

  test("copies allow-listed strings and numbers, scrubbed, and neither calls toJSON nor writes", () => {
    const error = Object.freeze({
      name: "E",
      message: "m",
      path: "/a?token=abc",
      errno: -2,
      table: { MARKER },
      detail: MARKER,
      toJSON: () => MARKER,
    });
    expect(described(error)).toEqual({
      name: "E",
      message: "m",
      props: { errno: -2, path: "/a?token=[redacted]" },
    });
  });

  test("shows the type and title of a problem, and nothing else of a response's body", () => {
    const problem = { type: "https://example.test/credit", title: "No credit." };
    const response = { status: 403, data: { ...problem, detail: MARKER } };
    expect(described({ response }).props).toEqual({ status: 403, ...problem });
    expect(described({ response: { status: 409, data: { title: MARKER } } }).props).toEqual({ status: 409 });
  });

  test("does not show an error's own title", () => {
    expect(described({ message: "m", title: MARKER }).props).toBeUndefined();
  });

  test("does not show a property only because it decides the Kind", () => {
    const error = { message: "m", code: "P2002", clientVersion: MARKER };
    expect(classify(error)).toBe("already_exists");
    expect(described(error).props).toEqual({ code: "P2002" });
  });

  test("does not show the source of a function", () => {
    expect(JSON.stringify(toRecord(Unexpected(undefined, { cause: () => "zq7mark" })))).not.toContain(MARKER);
  });

  test("survives an error whose every property throws", () => {
    const { proxy, revoke } = Proxy.revocable(new Error(MARKER), {});
    revoke();
    expect(described(proxy)).toEqual({ name: "object", message: "{}" });
  });

  test("an error's own redact() takes the place of its message and properties", () => {
    const error = Object.assign(new Error(MARKER), { code: MARKER, redact: () => ({ last4: 42 }) });
    expect(described(error)).toEqual({
      name: "Error",
      message: "[redacted]",
      props: { last4: 42 },
      frames: expect.any(Array),
    });
    expect(JSON.stringify(described(error))).not.toContain(MARKER);
  });
});

describe("an error in a field", () => {
  const Failed = defineError("FAILED", { kind: "internal", message: "It failed." }).withFields();

  test("brings its first eight causes and members, allow-listed like itself", () => {
    const members = Array.from({ length: 20 }, (_, port) => ({ message: "refused", port, body: MARKER }));
    const { error } = toRecord(Failed({ error: new AggregateError(members) })).fields;
    expect(error).toEqual({
      name: "AggregateError",
      message: "",
      frames: expect.arrayContaining([expect.stringContaining("describe.test.ts")]),
      causes: members.slice(0, 8).map(({ port }) => ({ name: "object", message: "refused", port })),
    });
  });

  test("may be the very error that has the field", () => {
    const fields = {};
    const error = Failed(fields);
    fields.left = fields.right = error;
    const summary = { name: "OpError", message: "It failed.", code: "FAILED" };
    expect(toRecord(error).fields).toEqual({ left: summary, right: summary });
  });

  test("may lead back to itself through a cause's redact()", () => {
    const error = new Error("outer", { cause: { redact: () => ({ error, again: error }) } });
    expect(toRecord(Failed({ error })).fields.error.causes).toEqual([
      { name: "object", message: "[redacted]", error: "[circular]", again: "[circular]" },
    ]);
  });
});
