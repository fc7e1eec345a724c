import { expectTypeOf, test } from "vitest";
import { Busy, type NotFound, Taken } from "../../test/errors.ts";
import {
  defineError,
  deserializeResult,
  type ErrorOf,
  type Invalid,
  type JoinError,
  type JsonObject,
  type OpError,
  type PublicError,
  type PublicOf,
  type Result,
  type Secret,
  type SerializedResult,
  serializeResult,
} from "../index.ts";

const Quota = defineError("QUOTA", {
  kind: "resource_exhausted",
  message: "Over quota.",
  expose: ["at", "used", "tags", "key", "note", "plan"],
}).withFields<{
  at: Date;
  used: bigint;
  tags: ReadonlySet<string>;
  key: Secret<number>;
  note?: string;
  plan: { name: "free" | "paid"; until: Date | undefined };
  tenant: string;
}>();
declare function failing<E>(): Result<number, E>;

test("a test of the code narrows to the exposed fields", () => {
  const sent = serializeResult(failing<Taken | NotFound | string>());
  if (sent.ok) return void expectTypeOf(sent.value).toEqualTypeOf<number>();
  expectTypeOf(sent.error.code).toEqualTypeOf<"TAKEN" | "NOT_FOUND" | "UNEXPECTED">();
  if (sent.error.code === "TAKEN") expectTypeOf(sent.error.fields.title).toEqualTypeOf<string>();
  else expectTypeOf(sent.error.fields).toEqualTypeOf<JsonObject | undefined>();
});

test("a field has the type of what is sent for it", () => {
  expectTypeOf<PublicOf<ErrorOf<typeof Quota>>["fields"]>().toEqualTypeOf<{
    at: string;
    used: string;
    tags: string[];
    key: string;
    note?: string;
    plan: { name: "free" | "paid"; until?: string };
  }>();
});

test("a join's members narrow too", () => {
  const sent = serializeResult(failing<JoinError<Taken | Busy>>());
  if (sent.ok) return;
  for (const member of sent.error.errors)
    if (member.code === "TAKEN") expectTypeOf(member.fields.title).toEqualTypeOf<string>();
});

test("an error whose type does not say what it exposes promises no field", () => {
  const sent = serializeResult(failing<OpError<"TAKEN", "already_exists", { title: string }>>());
  if (!sent.ok) expectTypeOf(sent.error.fields).toEqualTypeOf<JsonObject | undefined>();
});

test("it fits the types that name only codes, and any field can be read before the code is tested", () => {
  const sent = serializeResult(failing<Taken | Invalid | ErrorOf<typeof Quota>>());
  expectTypeOf(sent).toExtend<SerializedResult<number, "TAKEN" | "INVALID" | "QUOTA">>();
  if (!sent.ok) expectTypeOf(sent.error.fields["any name"]).not.toBeNever();
  const generic = <T, E>(result: Result<T, E>): SerializedResult<T> => serializeResult(result);
  const formOf = <E extends OpError>(result: Result<1, E>): PublicError | 1 => {
    const each = serializeResult(result);
    return each.ok ? each.value : each.error;
  };
  const coded = <E extends OpError>(result: Result<1, E>): SerializedResult<1, E["code"]> =>
    serializeResult(result);
  const wrong = <E extends OpError>(result: Result<1, E>): SerializedResult<1, "TAKEN"> =>
    // @ts-expect-error The compiler must also come to an end where a generic form does not fit.
    serializeResult(result);
  expectTypeOf([generic, formOf, coded, wrong]).toBeArray();
});

test("a listed definition gives a revived error its exposed fields", () => {
  const result = deserializeResult(serializeResult(failing<Taken | Busy | NotFound>()), [Taken, Busy, Quota]);
  if (result.isOk()) return;
  expectTypeOf(result.error.code).toEqualTypeOf<"TAKEN" | "BUSY" | "NOT_FOUND" | "BAD_RECORD">();
  if (result.error.code === "TAKEN")
    expectTypeOf(result.error.fields).toEqualTypeOf<Readonly<{ title: string }>>();
});
