// Costs that are counted and not timed, so they can be held in CI.
import { expect, test } from "vitest";
import { bundleSizes } from "../../../bench/size.ts";
import { instantiations } from "../../../bench/types.ts";

test("defineError, op and matchError, with neverthrow, stay within 9 KiB gzipped", () => {
  expect(bundleSizes().optrace).toBeLessThanOrEqual(9 * 1024);
});

test("200 definitions in 50 steps compile, at about twice the cost of half as many", () => {
  expect(instantiations(50) / instantiations(25)).toBeLessThan(2.2);
});
