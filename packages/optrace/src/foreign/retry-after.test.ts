import { afterEach, expect, test, vi } from "vitest";
import { parseRetryAfter } from "./retry-after.ts";

afterEach(() => void vi.useRealTimers());

test.each([
  ["0", 0],
  ["120", 120_000],
  ["9".repeat(400), (2 ** 31 - 1) * 1000],
  ["Sun, 06 Nov 1994 08:49:37 GMT", 37_000],
  ["Sunday, 06-Nov-94 08:49:37 GMT", 37_000],
  ["Sun Nov  6 08:49:37 1994", 37_000],
  ["Sun, 06 Nov 1994 08:00:00 GMT", 0],
  ["-1", undefined],
  ["soon", undefined],
  ["", undefined],
  [null, undefined],
])("Retry-After: case %# asks for the right wait", (header, wait) => {
  vi.useFakeTimers({ now: Date.UTC(1994, 10, 6, 8, 49) });
  expect(parseRetryAfter(header)).toBe(wait);
});
