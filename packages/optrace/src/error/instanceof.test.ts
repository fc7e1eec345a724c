import { expect, test } from "vitest";
import { Busy, NotFound } from "../../test/errors.ts";
import { defineError, err, fromRecord, join, Multiple, must, toRecord, wrap } from "../index.ts";

test("instanceof tests the outermost code", () => {
  const Twin = defineError("NOT_FOUND", { kind: "not_found", message: "The same code." });
  for (const error of [NotFound(), wrap(NotFound(), "a"), Twin(), must(fromRecord(toRecord(NotFound())))])
    expect([error instanceof NotFound, error instanceof Busy]).toEqual([true, false]);
  expect(Busy(undefined, { cause: NotFound() }) instanceof NotFound).toBe(false);
  expect([NotFound, Multiple].map((Def) => join(NotFound()) instanceof Def)).toEqual([false, true]);
});

test.each([undefined, null, "NOT_FOUND", { code: "NOT_FOUND" }, { ...NotFound() }, NotFound])(
  "%o is no instance",
  (value) => {
    expect(value instanceof NotFound).toBe(false);
  },
);

test("toThrow takes a definition, and names it when it fails", async () => {
  const fail = () => must(err(NotFound()));
  expect(fail).toThrow(NotFound);
  expect(fail).not.toThrow(Busy);
  await expect(Promise.resolve().then(fail)).rejects.toBeInstanceOf(NotFound);
  expect(() => expect(fail).toThrow(Busy)).toThrow("instance of BUSY");
});
