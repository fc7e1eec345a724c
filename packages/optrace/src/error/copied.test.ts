import { expect, test } from "vitest";
import { Taken } from "../../test/errors.ts";
import { explain, explainTree, is, join, ok, op, wrap } from "../index.ts";

const made = () =>
  wrap(Taken({ title: "Plan" }, { cause: new Error("below"), retryAfter: 5 }), "repo.insert");
const clone = (error) => Object.create(Object.getPrototypeOf(error), Object.getOwnPropertyDescriptors(error));
const READ = ["fields", "cause", "errors", "retryAfter", "stack", "name"];

test.each([
  ["a proxy", (error) => new Proxy(error, {})],
  ["a clone", clone],
  ["an assigned copy", (error) => Object.assign(Object.create(Object.getPrototypeOf(error)), error)],
])("%s keeps the public face, before and after `stack` is its own", async (_, copyOf) => {
  const error = made();
  for (const copy of [copyOf(error), await new Promise(setImmediate).then(() => copyOf(error))]) {
    expect(READ.map((key) => typeof copy[key])).toEqual([
      "object",
      "undefined",
      "undefined",
      "undefined",
      "string",
      "string",
    ]);
    expect([is(copy, Taken), explain(wrap(copy, "a.b")), JSON.parse(JSON.stringify(copy)).code]).toEqual([
      true,
      "a.b: TAKEN: That title is in use.",
      "TAKEN",
    ]);
  }
});

test("no getter throws on an heir or on the prototype itself", () => {
  for (const odd of [Object.create(made()), Object.getPrototypeOf(made())])
    expect([odd.fields, odd.cause, odd.errors, odd.retryAfter, typeof odd.stack]).toEqual([
      {},
      undefined,
      undefined,
      undefined,
      "string",
    ]);
});

test("a ResultAsync works through a proxy", async () => {
  expect(await new Proxy(op("a.b", () => ok(1))(), {}).map((n) => n + 1)).toEqual(ok(2));
});

test("`stack` soon becomes its own, and stays out of a spread", async () => {
  await new Promise(setImmediate);
  const error = made();
  await new Promise(setImmediate);
  expect([Object.hasOwn(error, "stack"), Object.keys({ ...error })]).toEqual([
    true,
    ["code", "kind", "message"],
  ]);
  expect(error.stack).toBe(`OpError: ${explainTree(error)}`);
});

test("so does that of the join which ends a long loop of failures", async () => {
  let all;
  for (let row = 0; row < 1000; row++) all = join(all, made());
  const error = wrap(all, "rows.check");
  await new Promise(setImmediate);
  expect(Object.hasOwn(error, "stack")).toBe(true);
});
