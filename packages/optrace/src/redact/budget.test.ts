import { expect, test } from "vitest";
import { fitText, fullBudget } from "./budget.ts";
import { scrub } from "./scrub.ts";

test.each([0, 10, 11, 16_394, 16_395, 100_000])(
  "a text of %i characters is cut to ten, and the cut is counted",
  (length) => {
    const budget = { ...fullBudget(), text: 10 };
    expect(fitText("a".repeat(length), budget)).toBe(length > 10 ? "aaaaaaaa…aa" : "a".repeat(length));
    expect(budget.cut).toEqual(length > 10 ? { characters: length - 10 } : undefined);
  },
);

test("half a character is replaced", () => {
  expect(fitText("ab😀", fullBudget(), undefined, 3)).toBe("ab\ufffd…");
  expect(fitText("\udc00😀", fullBudget())).toBe("\ufffd😀");
});

test("a secret is hidden before the cut can make it unrecognisable", () => {
  expect(fitText("pg://app:hunter2hunter2@db", fullBudget(), scrub, 20)).toBe("pg://app:[redac…d]@db");
});

test.each([
  ["pg://app:", "@db"],
  ['invalid input syntax for type uuid: "a"', '"'],
  ["Invalid `db.user.create()` invocation:\n", "\nArgument `id` is missing."],
  ['Headers.append: "', '" is an invalid header value.'],
])("a secret after %j is hidden though its end is too far away to be read", (start, end) => {
  expect(fitText(start + "hunter2".repeat(10_000) + end, fullBudget(), scrub)).not.toContain("hunter2");
});
