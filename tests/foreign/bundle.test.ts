// What a bundler leaves of the library must still be safe to print.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { MARKER } from "./support/sample.ts";

/** Bundles a program that prints an error with `console.log`, and runs it. */
function bundled(imports: string, fields = "{ id: 7 }") {
  const contents = `
    import { defineError, ${imports} } from "optrace";
    globalThis.used = [${imports}];
    const cause = new Error('swordfish: table "users" refused password=${MARKER} twice');
    console.log(defineError("FAILED", { kind: "internal", message: "It failed." })(${fields}, { cause }));`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const code = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0].text;
  const printed = execFileSync(process.execPath, { input: code, encoding: "utf8" });
  expect(printed).not.toContain(MARKER);
  return { code, printed };
}

test("the smallest bundle holds no driver's rules, and hides more", () => {
  const { code, printed } = bundled("op, matchError");
  expect(code).not.toMatch(/ER_DUP_ENTRY|ECONN|github_pat_/);
  expect(printed).toContain('cause: Error: swordfish: table "[redacted]\n');
});

test.each(["explain", "explainTree", "toRecord", "logError"])(
  "one that holds %s prints by the precise rules",
  (name) => {
    expect(bundled(name).printed).toContain('table "users" refused password=[redacted] twice');
  },
);

test("one that only explains holds no driver's rules", () => {
  expect(bundled("explain").code).not.toMatch(/ER_DUP_ENTRY|ECONN/);
});

test("one that makes a secret hides its value in messages", () => {
  expect(bundled("secret", '{ held: secret("swordfish") }').printed).toContain(
    "cause: Error: [redacted]: table",
  );
});
