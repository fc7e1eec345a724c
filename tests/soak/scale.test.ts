// Sizes at which recursion overflows the stack and quadratic work does not end.
import { describe, expect, test } from "vitest";
import { Broken, Busy, NotFound } from "../../packages/optrace/test/errors.ts";
import {
  explain,
  explainTree,
  fieldsOf,
  findAll,
  fromRecord,
  hasOp,
  is,
  isRetryable,
  join,
  opPaths,
  ops,
  rootCause,
  toPublic,
  toRecord,
  wrap,
} from "../../packages/optrace/src/index.ts";

const SIZE = 100_000;
const root = wrap(NotFound(undefined, { detail: "the root" }), "bottom");

function grown(grow) {
  let error = root;
  for (let index = 0; index < SIZE; index++) error = grow(error, index);
  return error;
}

describe.each([
  ["Ops", (error, index) => wrap(error, "op", { [`key${index}`]: index }), SIZE + 1, 1],
  ["causes", (cause) => wrap(Broken({}, { cause }), "op"), SIZE + 1, 1],
  ["foreign causes", (cause) => ({ message: "foreign", cause }), 1, 1],
  ["nested joins", (error) => wrap(join(error), "op"), 1, 1],
  ["members", (error) => join(wrap(Busy(), "op"), error), 0, SIZE + 1],
])("100,000 %s", (_, grow, stackLength, pathCount) => {
  const error = grown(grow);

  test("are searched", () => {
    expect([is(error, root), is(error, RangeError), isRetryable(error)]).toEqual([true, false, false]);
    expect(findAll(error, NotFound)).toHaveLength(1);
    expect([hasOp(error, "bottom"), hasOp(error, "bottom >> op")]).toEqual([true, false]);
    expect([ops(error).length, opPaths(error).length]).toEqual([stackLength, pathCount]);
    expect(fieldsOf(error).missing).toBeUndefined();
  });

  test("are reported with the root, and with what was cut", () => {
    expect(explain(error)).toContain("the root");
    expect(explainTree(error)).toContain("the root");
    const record = toRecord(error);
    expect(Buffer.byteLength(JSON.stringify(record))).toBeLessThanOrEqual(65_536);
    expect((record.truncated.errors ?? 0) + (record.truncated.ops ?? 0)).toBeGreaterThan(SIZE - 1001);
    expect(is(fromRecord(record)._unsafeUnwrap(), NotFound)).toBe(true);
  });
});

test("a join that grew in a loop keeps all members, in public too", () => {
  const joined = grown((error, index) => join(error, Broken({ index })));
  expect(joined.errors.at(-1).fields).toEqual({ index: SIZE - 1 });
  expect(toPublic(joined).errors).toHaveLength(SIZE + 1);
  expect(explain(joined)).toMatch(/\(99002 more errors not shown\)$/);
});

test("a cycle is walked once", () => {
  const foreign = new Error("round");
  const error = wrap(Broken({}, { cause: foreign }), "a");
  foreign.cause = error;
  expect([is(error, NotFound), ops(error), opPaths(error), explain(error)]).toEqual([
    false,
    ["a"],
    [["a"]],
    "a: BROKEN: round",
  ]);
  expect(rootCause(error)).toBe(foreign);
});

test("a join of itself, doubled 100 times, is still read", () => {
  let error = join(root);
  for (let times = 0; times < 100; times++) error = join(error, error);
  expect(is(error, root)).toBe(true);
  expect(toRecord(error).code).toBe("MULTIPLE");
});
