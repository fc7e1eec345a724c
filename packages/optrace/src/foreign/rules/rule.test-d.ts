import { expectTypeOf, test } from "vitest";
import { lookUp, type Rule } from "./rule.ts";

test("a rule can read only the properties that are listed", () => {
  const listed: Rule = ({ code }) => {
    expectTypeOf(code).toEqualTypeOf<string | number | undefined>();
    return lookUp(code, { aborted: /^E_BUSY$/ });
  };
  // @ts-expect-error -- it is not listed, so it would always be undefined
  const unlisted: Rule = ({ retryCode }) => lookUp(retryCode, { aborted: /^7$/ });
  expectTypeOf([listed, unlisted]).toEqualTypeOf<Rule[]>();
});

test("the keys of a table of patterns are Kinds", () => {
  // @ts-expect-error -- not a Kind
  lookUp("E_BUSY", { conflict: /^E_BUSY$/ });
});
