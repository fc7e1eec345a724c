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
])("a secret after %j is hidden though its end is far away", (start, end) => {
  expect(fitText(start + "hunter2".repeat(10_000) + end, fullBudget(), scrub)).not.toContain("hunter2");
});

test("a long text keeps its end, which is judged with all that comes before it", () => {
  const rows = "(1),".repeat(100_000);
  expect(fitText(`insert into a values ${rows} - deadlock detected`, fullBudget(), scrub)).toMatch(
    /^insert into a values .*….* - deadlock detected$/,
  );
  expect(fitText(`${rows}\nparams: ${"hunter2,".repeat(10_000)}`, fullBudget(), scrub)).not.toContain(
    "hunter2",
  );
});

test("a text that is too long to read whole keeps only its start, and leaves room for the next", () => {
  const budget = fullBudget();
  const vast = `${"a ".repeat(1_000_000)}password=hunter2`;
  expect(fitText(vast, budget, scrub)).toBe(`${"a ".repeat(4096)}…`);
  expect(budget.cut).toEqual({ characters: vast.length - 8192 });
  expect(fitText("b ".repeat(100), budget, scrub)).toHaveLength(200);
});

test("a secret whose end lies beyond what is read is hidden all the same", () => {
  expect(fitText(`pg://app:${"hunter2".repeat(200_000)}@db`, fullBudget(), scrub)).toBe(
    "pg://app:[redacted]…",
  );
});

test("ten times the limit of repetitive text is read once, and no further", () => {
  let read = 0;
  const budget = fullBudget();
  const counting = (text: string): string => ((read += text.length), scrub(text));
  for (let count = 0; count < 256; count++) fitText("token ".repeat(13_654), budget, counting);
  expect(read).toBeLessThan(2.2 * 2 ** 20);
});
