// What an editor shows for the built declarations: hovers, and the errors for common mistakes.
import { describe, expect, test } from "vitest";
import { HOVERS, MISTAKES, openEditor, PATTERNS } from "../../test/editor.ts";

const see = openEditor(import.meta.dirname, Object.values({ ...HOVERS, ...MISTAKES, ...PATTERNS }));

const NO_USER = 'Failure<"NO_USER">';
const DENIED = 'Failure<"DENIED">';
const TAKEN = 'Failure<"TAKEN">';

/** The order of a union's members depends on what the compiler saw first. */
const sorted = (hover) =>
  hover
    .split(/ \| |, |(>)/)
    .filter(Boolean)
    .sort();

describe("hovers", () => {
  test.each([
    ["an error", DENIED],
    ["an error with a field", NO_USER],
    ["an error with an exposed field", 'Failure<"QUOTA">'],
    ["an error with plain data in its fields", 'Failure<"A">'],
    ["an error with a Map in its fields", 'OpError<"A", "internal", { seen: Map<1, 2>; }, never>'],
    ["a union of three errors", `${NO_USER} | ${DENIED} | ${TAKEN}`],
    ["an op's Result", `Result<number, ${NO_USER} | ${DENIED} | ${TAKEN} | Unexpected>`],
    ["an op", `(id: string) => ResultAsync<{ name: string; }, ${NO_USER} | Unexpected>`],
    ["an op with options", "(id: string) => Result<string, Unexpected>"],
    ["a generic op", "<T>(item: T) => ResultAsync<T, Unexpected>"],
    ["an op that needs its this", '(this: State) => ResultAsync<"on" | "off", Unexpected>'],
    ["an op that ends in recover", `(id: string) => ResultAsync<{ name: string; }, ${DENIED} | Unexpected>`],
    ["an async recover", "ResultAsync<number | { name: string; }, Unexpected>"],
    ["ErrOf an op", `${NO_USER} | Unexpected`],
  ])("%s", (name, expected) => {
    const { hover, errors } = see(HOVERS[name]);
    expect(errors).toEqual([]);
    expect(sorted(hover), hover).toEqual(sorted(expected));
  });

  test("a union of 30 errors shows more than half of them", () => {
    expect(see(HOVERS["a union of 30 errors"]).hover.match(/"E\d+"/g).length).toBeGreaterThan(15);
  });
});

describe("mistakes", () => {
  const advice = [
    [/^no ok/, '"the body must return ok(…) or err(…)"'],
    [/^no err/, "wrap the error in err(…)"],
    [/^an unlisted/, "add it to the type argument"],
    [/^yield/, "write yield*, not yield"],
    [/^an async body/, "must not be async"],
    [/^no self/, "pass { self: this }"],
    [/^this in/, "use runOp with { self: this }"],
    [/misspelt/, "Did you mean to write 'fields'?"],
    [/matchError/, "add a handler for TAKEN"],
    [/matchKind/, "add a handler for already_exists"],
  ];
  const isOurs = (name) => !name.includes("without Unexpected");

  test.each(Object.keys(MISTAKES).filter(isOurs))("%s gets one short error that names the fix", (name) => {
    const { errors } = see(MISTAKES[name]);
    expect(errors).toEqual([expect.stringContaining(advice.find(([names]) => names.test(name))[1])]);
    expect(errors[0].length).toBeLessThan(200);
  });

  // The compiler compares two of the user's types here, so none of our signatures can add advice.
  test.each(Object.keys(MISTAKES).filter((name) => !isOurs(name)))("%s names Unexpected", (name) => {
    const { errors } = see(MISTAKES[name]);
    expect(errors).toEqual([expect.stringContaining("Type 'Unexpected' is not assignable")]);
    expect(errors[0].length).toBeLessThan(700);
  });
});

test.each(Object.entries(PATTERNS))("%s compiles", (_, program) => {
  expect(see(program).errors).toEqual([]);
});
