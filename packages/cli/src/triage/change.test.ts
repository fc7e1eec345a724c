import fc from "fast-check";
import { expect, test } from "vitest";
import { changeAt, findChange } from "./change.ts";

const over = (value: (bucket: number) => number): number[] => Array.from({ length: 240 }, (_, i) => value(i));
const series = (hits, others = () => 100, repeats = 1) => ({
  hits: over(hits),
  others: over(others),
  repeats,
});

test.each([
  ["starts", (i) => Number(i >= 160), { change: "new", from: 160 }],
  ["triples", (i) => (i >= 100 ? 6 : 2), { change: "rising", from: 100 }],
  ["comes and goes", (i) => (i >= 100 && i < 120 ? 9 : 1), { change: "rising", from: 100, to: 120 }],
  ["stops", (i) => Number(i < 90), { change: "gone", from: 90 }],
])("a failure that %s is found", (_, hits, change) => {
  expect(findChange(series(hits), 5)).toEqual({
    ...change,
    evidence: expect.any(Number),
    margin: expect.any(Number),
  });
});

test.each([
  [
    "grows with the traffic",
    series(
      (i) => (i < 120 ? 2 : 10),
      (i) => (i < 120 ? 100 : 500),
    ),
  ],
  ["grows by a half", series((i) => (i < 120 ? 20 : 30))],
  ["falls", series((i) => (i < 120 ? 9 : 2))],
  ["happened once", series((i) => Number(i === 200))],
  ["is one request that was retried", series((i) => (i === 200 ? 8 : 0), undefined, 8)],
  ["always comes in clumps", series((i) => (i % 40 === 25 ? 20 : 0))],
])("one that %s is steady", (_, given) => {
  expect(findChange(given, 5)).toBeUndefined();
});

test("a named moment needs less evidence", () => {
  const rare = series((i) => Number(i >= 120 && i % 20 === 0));
  expect([findChange(rare, 5), changeAt(rare, 120)?.change]).toEqual([undefined, "new"]);
});

test("chance alone makes a change in fewer than one series in a hundred", () => {
  const dice = fc.sample(fc.noBias(fc.integer({ min: 0, max: 999 })), { seed: 1, numRuns: 240 * 300 });
  const all = Array.from({ length: 300 }, (_, n) => series((i) => Number(dice[240 * n + i] < 5 + n)));
  expect(all.filter((each) => findChange(each, 5)).length).toBeLessThan(3);
});
