import { expectTypeOf, test } from "vitest";
import { Busy, NotFound, Taken } from "../../test/errors.ts";
import { err, type JoinError, Multiple, opSync, type Result, Unexpected } from "../index.ts";

declare const failure: NotFound | Taken | Unexpected;

test("instanceof narrows to the definition's errors", () => {
  if (failure instanceof Taken) expectTypeOf(failure).toEqualTypeOf<Taken>();
  if (failure instanceof Busy) expectTypeOf(failure).toBeNever();
  const caught: unknown = failure;
  if (caught instanceof Taken) expectTypeOf(caught.fields.title).toEqualTypeOf<string>();
  if (caught instanceof Multiple) expectTypeOf(caught.errors).toEqualTypeOf<readonly unknown[]>();
  const joined = failure as Taken | JoinError<Busy>;
  if (joined instanceof Multiple) expectTypeOf(joined.errors[0]!.code).toEqualTypeOf<"BUSY">();
});

test("no other branch loses a code that can happen", () => {
  if (failure instanceof Taken) return;
  expectTypeOf<"NOT_FOUND" | "UNEXPECTED">().toExtend<typeof failure.code>();
  if (failure instanceof NotFound || failure instanceof Unexpected) {
    if (failure instanceof NotFound) expectTypeOf(failure.code).toEqualTypeOf<"NOT_FOUND">();
    else expectTypeOf<"UNEXPECTED">().toExtend<typeof failure.code>();
  }
});

test("a narrowed error is still an OpError to op", () => {
  const pass = opSync("a", (caught: unknown) => (caught instanceof Taken ? err(caught) : err(Busy())));
  expectTypeOf(pass(1)).toExtend<Result<never, Taken | Busy | Unexpected>>();
  expectTypeOf(pass(1)._unsafeUnwrapErr().code).toEqualTypeOf<"TAKEN" | "BUSY" | "UNEXPECTED">();
});
