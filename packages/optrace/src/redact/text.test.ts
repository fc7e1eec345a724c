import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { oneLine } from "./text.ts";

const SEEDED = { seed: 20_241, numRuns: 1000 };

describe("oneLine", () => {
  test("escapes line ends, terminal codes and direction marks, and keeps the rest", () => {
    expect(oneLine("a\r\nb\u001b[2J\u009b\u2028\u202e\u200f é😀%s")).toBe(
      "a\\u000d\\nb\\u001b[2J\\u009b\\u2028\\u202e\\u200f é😀%s",
    );
  });

  test("lets no control character through", () => {
    const unit = fc
      .oneof(fc.nat(0xff), fc.integer({ min: 0x2000, max: 0x206f }))
      .map((code) => String.fromCharCode(code));
    const isControl = (code) =>
      code < 0x20 || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e);
    fc.assert(
      fc.property(
        fc.string({ unit }),
        (text) => ![...oneLine(text)].some((char) => isControl(char.charCodeAt(0))),
      ),
      SEEDED,
    );
  });

  test("gets through a million line ends", () =>
    expect(oneLine("\n".repeat(1_000_000))).toHaveLength(2_000_000));
});
