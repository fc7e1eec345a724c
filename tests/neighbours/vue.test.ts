import { defineError, err, is, join, ok, op, ops, secret, toRecord, wrap } from "optrace";
import { expect, test } from "vitest";
import { computed, reactive, readonly, ref } from "vue";

const Taken = defineError("TAKEN", { kind: "already_exists", status: 422, message: "In use." });
const cause = new Error("below");
const error = wrap(Taken({ title: "Plan", key: secret("k") }, { cause }), "repo.insert");

test.each([
  ["a ref", () => ref(error).value],
  ["reactive state", () => reactive({ list: [{ error }] }).list[0].error],
  ["readonly state", () => readonly({ error }).error],
  ["an Err in a ref", () => ref(err(error)).value.error],
  ["a join in a ref", () => ref(join(error)).value.errors[0]],
])("an error in %s is whole", (_, stored) => {
  const held = stored();
  expect([is(held, Taken), held.fields.title, held.fields.key.reveal(), held.cause, ops(held)]).toEqual([
    true,
    "Plan",
    "k",
    cause,
    ["repo.insert"],
  ]);
  expect(toRecord(held)).toEqual(toRecord(error));
});

test("what is computed from a ref follows its error", () => {
  const failure = ref();
  const title = computed(() => failure.value?.fields.title);
  expect(title.value).toBeUndefined();
  failure.value = error;
  expect(title.value).toBe("Plan");
});

test("a ResultAsync in a ref can be chained", async () => {
  expect(await ref(op("a.b", () => ok(1))()).value.map((n) => n + 1)).toEqual(ok(2));
});
