// What reaches a journal, and what comes back from it.
import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { crashed, resume } from "../../test/durable.ts";
import { Broken, Busy, NotFound, Taken } from "../../test/errors.ts";
import { durable, needsRepair } from "../adapters/durable/index.ts";
import { defineError, err, explain, find, isRetryable, join, ok, ops, pipeline, secret } from "../index.ts";
import { joinAll, toRecord, wrap } from "../index.ts";

const errorOf = (result) => result._unsafeUnwrapErr();
const returning = (result, options) =>
  durable(
    pipeline("p").step("s", () => result),
    options,
  );
const through = async (error, options) => errorOf(await resume(returning(err(error), options), undefined));

const withDates = {
  stringify: (value) => JSON.stringify(value),
  parse: (text) => JSON.parse(text, (_, item) => (/^\d{4}-.*Z$/.test(item) ? new Date(item) : item)),
};

describe("an output", () => {
  class Money {
    cents = 1;
  }
  const circle = {};
  circle.self = circle;

  test.each([
    [{ at: new Date(0) }, "value.at is an instance of Date"],
    [[new Map([[1, 2]])], "value.0 is an instance of Map"],
    [new Set([1]), "value is an instance of Set"],
    [{ total: NaN }, "value.total is NaN"],
    [Infinity, "value is Infinity"],
    [[undefined], "value.0 is undefined"],
    [new Money(), "value is an instance of Money"],
    [Buffer.from("a"), "value is an instance of Buffer"],
    [{ call() {} }, "value.call is a function"],
    [() => {}, "value is a function"],
    [{ [Symbol("tag")]: 1 }, "value.Symbol(tag) is a number"],
    [{ key: secret("sk_1234567") }, "value.key is a secret()"],
    [{ id: 1n }, "BigInt"],
    [circle, "circular"],
  ])("that would not come back as it is fails its step, once, and is undone: %#", async (output, reason) => {
    const step = vi.fn(() => ok(output));
    const undoFailed = vi.fn();
    const saga = durable(pipeline("p").step("s", step, { undoFailed, retry: { when: () => true } }));
    const error = errorOf(await resume(saga, "input"));
    expect(explain(error)).toContain("the output of p.s cannot be stored in a journal");
    expect(explain(error)).toContain(reason);
    expect(step).toHaveBeenCalledOnce();
    expect(undoFailed).toHaveBeenCalledExactlyOnceWith("input", expect.anything());
    expect(needsRepair(error)).toBe(false);
  });

  test.each([null, "", 0, false, "\u0000\ud800", { a: [{ b: undefined }] }, Object.create(null)])(
    "that is JSON comes back: %j",
    async (output) => {
      expect((await resume(returning(ok(output)), undefined)).value).toEqual(output);
    },
  );

  test("is stored by the codec, which is held to the same rule", async () => {
    const run = (output) => resume(returning(ok(output), { codec: withDates }), undefined);
    expect((await run({ at: new Date(5) })).value).toStrictEqual({ at: new Date(5) });
    expect(explain(errorOf(await run("2020-01-01T00:00:00Z")))).toContain("value is a string");
  });

  test("of a check is not stored, so it may be anything", async () => {
    expect((await resume(durable(pipeline("p").check("s", () => ok(new Money()))), 1)).value).toBe(1);
  });

  test("that cannot be stored needs repair if only the earlier steps can be undone", async () => {
    const undos = { undo() {}, undoFailed() {} };
    const saga = durable(
      pipeline("p")
        .step("charge", ok, undos)
        .step("ship", () => ok(1n)),
    );
    expect(needsRepair(errorOf(await resume(saga, 1)))).toBe(true);
  });
});

describe("an error", () => {
  test("keeps its record, and the fields that a record would hide or cut", async () => {
    const fields = { password: "correct horse", long: "x".repeat(100_000), deep: { list: [1, null] } };
    const original = wrap(Broken(fields, { cause: Taken({ title: "a" }), retryAfter: 5 }), "db.save", {
      id: 7,
    });
    const error = await through(original);
    expect(error.fields).toEqual(fields);
    expect(find(error, Taken).fields).toEqual({ title: "a" });
    expect(toRecord(error)).toEqual(toRecord(wrap(original, "p.s")));
  });

  test("keeps its retryability, also where only a foreign cause gave it", async () => {
    const reset = Object.assign(new Error("reset"), { code: "ECONNRESET" });
    expect(isRetryable(await through(reset))).toBe(true);
    expect(isRetryable(await through(Busy()))).toBe(true);
    expect(isRetryable(await through(join(Busy(), NotFound())))).toBe(false);
  });

  test("keeps every member of a join that is too large for a record", async () => {
    const members = Array.from({ length: 1200 }, (_, n) => Taken({ title: `${n}` }));
    const { errors } = await through(join(...members));
    expect(errors.map(({ fields }) => fields)).toEqual(members.map(({ fields }) => fields));
  });

  test("keeps its public form, and a listed definition supplies today's", async () => {
    const taken = Taken({ title: "a", owner: "b" });
    expect((await through(taken)).toJSON()).toEqual(taken.toJSON());
    const Today = defineError("TAKEN", { kind: "already_exists", message: "Taken." });
    expect((await through(taken, { errors: [Today] })).toJSON()).toEqual(Today().toJSON());
  });

  test("with fields that cannot be stored is UNEXPECTED, so that its type stays true", async () => {
    const dated = Broken({ at: new Date(5) });
    const error = await through(dated);
    expect(error.code).toBe("UNEXPECTED");
    expect(explain(error)).toContain(
      "the fields of BROKEN cannot be stored in a journal: value.at is an instance of Date",
    );
    expect(find(error, Broken)).toBeUndefined();
    expect((await through(dated, { codec: withDates })).fields).toStrictEqual({ at: new Date(5) });
    expect((await through(NotFound({}, { cause: dated }))).code).toBe("NOT_FOUND");
  });
});

describe("a secret", () => {
  const key = "violet-42-harbour";
  class Holder {
    hidden = secret(key);
  }

  test.each([
    ["in a field", () => err(Broken({ deep: [{ key: secret(key) }] }))],
    ["that another field repeats", () => err(Broken({ key: secret(key), note: `sent ${key}` }))],
    ["that a cause repeats", () => err(Broken({ key: secret(key) }, { cause: new Error(`bad ${key}`) }))],
    ["in a cause's field", () => err(Broken({ note: key }, { cause: Broken({ key: secret(key) }) }))],
    ["in the fields of an Op", () => err(wrap(Broken({ note: key }), "a.b", { key: secret(key) }))],
    ["in an instance", () => err(Broken({ holder: new Holder() }))],
    ["in an output", () => ok({ key: secret(key) })],
    [
      "in the input",
      (input) => err(Broken({ note: key }, { detail: key, cause: new Error(input.key.reveal()) })),
      true,
    ],
  ])("%s does not reach the journal", async (_, step, isInInput = false) => {
    // A codec that would reveal it.
    const stringify = (value) =>
      JSON.stringify(value, function (name, item) {
        return this[name]?.reveal?.() ?? item;
      });
    const saga = durable(pipeline("p").step("s", step), { codec: { stringify, parse: JSON.parse } });
    const entries = [];
    const result = await resume(saga, isInInput ? { key: secret(key) } : {}, entries);
    expect(entries).toHaveLength(2);
    expect(JSON.stringify(entries) + saga.encode(result)).not.toContain("violet");
  });

  test("in the input reaches each step, and is an empty secret after encode", async () => {
    const saga = durable(pipeline("p").bind("length", (input) => ok(input.key.reveal().length)));
    const text = saga.encode(await resume(saga, { key: secret(key) }));
    expect(text).not.toContain("violet");
    expect(saga.decode(text).value.length).toBe(key.length);
    expect(saga.decode(text).value.key.reveal()).toBe("[redacted]");
  });
});

describe("encode and decode", () => {
  const saga = durable(pipeline("p"));

  test("give back an Ok and an Err", () => {
    expect(saga.decode(saga.encode(ok()))).toEqual(ok());
    const error = errorOf(saga.decode(saga.encode(err(wrap(Taken({ title: "a" }), "a.b")))));
    expect(error).toBeInstanceOf(Taken);
    expect(ops(error)).toEqual(["a.b"]);
    expect(error.fields).toEqual({ title: "a" });
  });

  test("encode does not change a value in silence", () => {
    expect(() => saga.encode(ok(new Date()))).toThrow(/run that succeeded cannot be stored/);
  });
});

describe("an entry that cannot be read", () => {
  test.each([
    ['{"v":2,"ok":true}', "has version 2, and this release reads version 1"],
    ['{"ok":true}', "entry.v must be 1"],
    ['{"v":1}', "entry.ok must be true or false"],
    ['{"v":1,"ok":false}', "entry.error must be an object"],
    ['{"v":1,"ok":false,"error":{"tree":[]}}', "malformed"],
    ['{"v":1,"ok":true,"value":"{"}', "the codec has changed"],
    ["text", "cannot be parsed"],
    [undefined, "must be a string"],
  ])("stops the run and undoes nothing: %s", async (text, reason) => {
    const undo = vi.fn();
    const saga = durable(pipeline("p").step("a", ok, { undo, undoFailed: undo }).step("b", ok));
    const entries = await crashed(saga, 1, "stored", "p.b");
    entries[2].text = text;
    for (const error of [errorOf(await resume(saga, 1, entries)), errorOf(saga.decode(text))]) {
      expect(explain(error)).toContain(reason);
      expect(needsRepair(error)).toBe(true);
    }
    expect(undo).not.toHaveBeenCalled();
  });
});

describe("journals of version 1", () => {
  const fixture = new URL("../../test/fixtures/journals-v1.jsonl", import.meta.url);
  const journals = Object.fromEntries(
    readFileSync(fixture, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
  const called = () => expect.unreachable("a finished run called a function");
  const undos = { undo: called, undoFailed: called };
  const payment = pipeline("payment").bind("charge", called, { ...undos, retry: {} });
  const saga = durable(
    pipeline("checkout").check("reserve", called, undos).step("pay", payment).bind("ship", called),
  );

  /** A replay that adds an entry has not followed the journal. */
  const replay = (name) => resume(saga, { id: 1 }, Object.freeze(journals[name]));

  test("a run that succeeded after a retry", async () => {
    expect((await replay("succeeded")).value).toStrictEqual({
      id: 1,
      charge: { cents: 500 },
      ship: undefined,
    });
  });

  test("a run whose refund failed", async () => {
    const error = errorOf(await replay("refund failed"));
    expect(ops(error)).toEqual(["checkout.ship", "carrier.book"]);
    expect(error.toJSON()).toEqual(Taken({ title: "a" }).toJSON());
    expect(error.fields.owner.reveal()).toBe("[redacted]");
    expect(error.cause.message).toBe("no slot");
    expect(toRecord(error).tree[0].failedCleanup).toBe(true);
  });

  test("a run that was aborted after a crash", async () => {
    const error = errorOf(await replay("aborted"));
    expect(explain(error)).toMatch(/^checkout.pay: payment.charge: CANCELED/);
    expect(needsRepair(error)).toBe(false);
  });

  test("a run that left a call running", async () => {
    const error = errorOf(await replay("left running"));
    expect(error.code).toBe("TIMED_OUT");
    expect(needsRepair(error)).toBe(true);
  });
});

test("an error that is too large to store whole is not made retryable by what was cut", async () => {
  const reset = Object.assign(new Error("read ECONNRESET"), { code: "ECONNRESET" });
  const many = (last) => joinAll([...Array(10_500).fill(reset), last, reset]);
  expect(isRetryable(await through(many(new TypeError("x is not a function"))))).toBe(false);
  expect(isRetryable(await through(many(reset)))).toBe(true);
});
