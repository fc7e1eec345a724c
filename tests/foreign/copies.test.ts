import { createRequire } from "node:module";
import { configure, defineError, explain, secret } from "optrace";
import { expect, onTestFinished, test } from "vitest";

const other: typeof import("optrace") = createRequire(import.meta.url)("optrace");

test("another copy of the package goes by the same settings, and knows this one's secrets", () => {
  onTestFinished(configure({ classify: () => "aborted", scrub: (text) => text.replace("ACME-1", "#") }));
  const Failed = defineError("FAILED", { kind: "internal", message: "It failed." }).withFields<object>();
  const cause = new Error("ACME-1 sent swordfish");

  expect(other.explain).not.toBe(explain);
  expect(other.classify(cause)).toBe("aborted");
  expect(other.explain(Failed({ held: secret("swordfish") }, { cause }))).toBe("FAILED: # sent [redacted]");
});
