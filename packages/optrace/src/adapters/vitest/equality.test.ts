import { expect, test } from "vitest";
import { Broken, Busy, NotFound, Taken } from "../../../test/errors.ts";
import { defineError, err, join, ok, secret, wrap } from "../../index.ts";
import { equalityTester, matchers } from "./index.ts";

expect.extend(matchers);
expect.addEqualityTesters([equalityTester]);

const Twin = defineError("TWIN", { kind: NotFound.kind, message: NotFound.message });
const plan = () => Taken({ title: "Plan" });
function cyclic(n) {
  const fields = {};
  fields.self = Broken(fields);
  fields.n = n;
  return fields.self;
}

test.each([
  [true, plan(), wrap(Taken({ title: "Plan" }, { cause: new Error(), detail: "x" }), "a", { id: 1 })],
  [true, NotFound(), NotFound({})],
  [true, plan(), Taken({ title: expect.any(String) })],
  [true, join(plan(), Busy()), wrap(join(wrap(plan(), "a"), Busy()), "b")],
  [true, Broken({ pin: secret(1) }), Broken({ pin: secret(1) })],
  [true, cyclic(1), cyclic(1)],
  [false, cyclic(1), cyclic(2)],
  [false, NotFound(), Twin()],
  [false, ok(plan()), err(plan())],
  [false, ok(plan()), ok(Taken({ title: "Notes" }))],
  [false, plan(), Taken({ title: "Notes" })],
  [false, Broken({ at: new Date(1) }), Broken({ at: new Date(2) })],
  [false, Broken({ pin: secret(1) }), Broken({ pin: secret(2) })],
  [false, Broken({ inner: plan() }), Broken({ inner: Taken({ title: "Notes" }) })],
  [false, join(plan(), Busy()), join(Busy(), plan())],
  [false, join(plan(), Busy()), join(plan(), Busy(), Busy())],
  [false, NotFound(), new Error(NotFound.message)],
])("pair %#: equal is %s", (isEqual, a, b) => {
  const check = (subject) => (isEqual ? expect(subject) : expect(subject).not);
  check(a).toEqual(b);
  check(err(a)).toStrictEqual(err(b));
  check([a]).toContainEqual(b);
  check(ok({ a })).toBeOk({ a: b });
});

test("fields are compared as the matcher would compare them", () => {
  expect(err(Broken({ tags: new Set([1]) }))).not.toEqual(err(Broken({ tags: new Set([2]) })));
  expect(Broken({ a: undefined })).toEqual(Broken({}));
});

test("what is no pair of errors is left to the runner", () => {
  expect(plan()).toMatchObject({ code: "TAKEN", fields: { title: "Plan" } });
  expect(plan()).toEqual(expect.any(Taken));
  expect(new RangeError("a")).toEqual(new RangeError("a"));
});
