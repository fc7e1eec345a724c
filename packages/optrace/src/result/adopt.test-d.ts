import { type } from "arktype";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { Busy, NotFound, type Taken } from "../../test/errors.ts";
import {
  attempt,
  attemptSync,
  type Definition,
  defineError,
  err,
  type ErrorDefinition,
  type ErrorOf,
  type Kind,
  matchError,
  ok,
  op,
  type OpError,
  opSync,
  type Result,
  type ResultAsync,
  runOp,
  runOpSync,
  type Unexpected,
} from "../index.ts";

// What is exported here, a project with `declaration: true` must be able to name.
export class Missing extends Error {}
abstract class Clash extends Error {
  abstract readonly title: string;
}
interface Tagged {
  type: "Clash";
  name: string;
}
declare const isTagged: (old: unknown) => old is Tagged;
declare const legacy: () => ResultAsync<number, Tagged | "NOT_FOUND">;

export const NoUser = defineError("NO_USER", {
  kind: "not_found",
  message: "x",
  from: [Missing, (old) => old === "NOT_FOUND"],
});
export type NoUser = ErrorOf<typeof NoUser>;
export const InUse = defineError("IN_USE", {
  kind: "already_exists",
  message: "x",
  expose: ["title"],
  from: [Clash, isTagged],
}).withFields<{ title: string }>((old) => {
  expectTypeOf(old).toEqualTypeOf<Clash | Tagged>();
  return { title: old instanceof Clash ? old.title : old.name };
});
export type InUse = ErrorOf<typeof InUse>;

export const adopting = op("a", () => ok(1), { adopt: [NoUser, InUse] });
export const narrowed = (caught: unknown) => (caught instanceof InUse ? caught : undefined);
export const withFields = NoUser.withFields;

test("from changes nothing about a definition's errors", () => {
  expectTypeOf(InUse({ title: "" })).toEqualTypeOf<OpError<"IN_USE", "already_exists", { title: string }>>();
  expectTypeOf(NoUser).toExtend<ErrorDefinition<"NO_USER", "not_found">>();
  expectTypeOf(NoUser).toExtend<Definition<NoUser>>();
  const codeOf = <Code extends string, K extends Kind>(definition: ErrorDefinition<Code, K>) =>
    definition.code;
  expectTypeOf(codeOf(NoUser)).toEqualTypeOf<"NO_USER">();
  const caught: unknown = NoUser();
  if (caught instanceof NoUser) expectTypeOf(caught).toEqualTypeOf<NoUser>();
  expectTypeOf(defineError("X", { kind: "internal", message: "x" })).toEqualTypeOf<
    ErrorDefinition<"X", "internal">
  >();
  expectTypeOf(defineError<"X", "internal", never>("X", { kind: "internal", message: "x" })).toEqualTypeOf<
    ErrorDefinition<"X", "internal">
  >();
});

test("required fields must come from somewhere", () => {
  const Base = defineError("X", { kind: "internal", message: "x", from: Clash });
  Base.withFields<{ title?: string }>();
  expectTypeOf(Base.withFields((old) => ({ size: old.title.length }))({ size: 1 }).fields).toEqualTypeOf<
    Readonly<{ size: number }>
  >();
  // @ts-expect-error nothing gives the title
  Base.withFields<{ title: string }>();
  // @ts-expect-error a field of the wrong type
  Base.withFields<{ title: number }>((old) => ({ title: old.title }));
  // @ts-expect-error a promise is no fields
  Base.withFields<{ title: string }>(async (old) => ({ title: old.title }));
  // @ts-expect-error there is no from
  defineError("X", { kind: "internal", message: "x" }).withFields<{ a: 1 }>(() => ({ a: 1 }));

  const perhaps = Clash as typeof Clash | undefined;
  // @ts-expect-error there may be a from
  defineError("X", { kind: "internal", message: "x", from: perhaps }).withFields<{ title: string }>();
  // @ts-expect-error a class from an untyped module is a from too
  defineError("X", { kind: "internal", message: "x", from: JSON.parse("") }).withFields<{ title: string }>();
  const options = { kind: "internal", message: "x", from: Clash } as const;
  // @ts-expect-error the options need not be a literal
  defineError("X", options).withFields<{ title: string }>();

  defineError("X", {
    kind: "internal",
    message: "x",
    from: [Clash, (old) => String(old) === "x"],
  }).withFields((old) => {
    expectTypeOf(old).toBeUnknown();
    return {};
  });
});

test("a schema types the fields, and says nothing of where they come from", () => {
  type Titled = OpError<"X", "internal", { title: string }>;
  const Plain = defineError("X", { kind: "internal", message: "x", expose: ["title"] });
  const Base = defineError("X", { kind: "internal", message: "x", from: Clash });
  const [zod, ark] = [z.object({ title: z.string() }), type({ title: "string" })];
  expectTypeOf(Plain.withFields(zod)).returns.toEqualTypeOf<Titled>();
  expectTypeOf(Plain.withFields(ark)).returns.toEqualTypeOf<Titled>();
  expectTypeOf(Base.withFields(ark, (old) => ({ title: old.title }))).returns.toEqualTypeOf<Titled>();
  // @ts-expect-error expose names no field
  Plain.withFields(z.object({ name: z.string() }));
  // @ts-expect-error nothing gives the title
  Base.withFields(zod);
  // @ts-expect-error nothing gives the title, though this schema is a function
  Base.withFields(ark);
  // @ts-expect-error a field of the wrong type
  Base.withFields(zod, () => ({ title: 1 }));
});

test("what must not compile about from", () => {
  // @ts-expect-error a value is neither a class nor a predicate
  defineError("X", { kind: "internal", message: "x", from: "NOT_FOUND" });
  // @ts-expect-error a predicate is asked about anything
  defineError("X", { kind: "internal", message: "x", from: (old: Tagged) => old.type === "Clash" });
  // @ts-expect-error a promise is no answer
  defineError("X", { kind: "internal", message: "x", from: async () => true });
  // @ts-expect-error a definition is no old error
  defineError("X", { kind: "internal", message: "x", from: Busy });
});

test("the listed codes join the error type", () => {
  type Errors = NoUser | InUse | Unexpected;
  const adopt = [NoUser, InUse];
  expectTypeOf(op("a", legacy, { adopt })()).toEqualTypeOf<ResultAsync<number, Errors>>();
  expectTypeOf(opSync("a", () => ok(1), { adopt })()).toEqualTypeOf<Result<number, Errors>>();
  expectTypeOf(runOp("a", legacy, { adopt: [NoUser, InUse] })).toEqualTypeOf<ResultAsync<number, Errors>>();
  expectTypeOf(runOpSync("a", () => err(Busy()), { adopt })).toEqualTypeOf<Result<never, Errors | Busy>>();
  expectTypeOf(attempt(async () => 1, undefined, { adopt })).toEqualTypeOf<ResultAsync<number, Errors>>();
  expectTypeOf(
    attemptSync(() => 1, { otherwise: () => Busy() }, { adopt: [NoUser, InUse] as const }),
  ).toEqualTypeOf<Result<number, Errors | Busy>>();
  expectTypeOf(op("a", legacy, { adopt: [] })()).toEqualTypeOf<ResultAsync<number, Unexpected>>();
  expectTypeOf(op("a", legacy, {})()).toEqualTypeOf<ResultAsync<number, Unexpected>>();
  expectTypeOf(attempt(() => 1, {}, { classify: () => undefined })).toEqualTypeOf<
    ResultAsync<number, Unexpected>
  >();

  const { error } = runOpSync("a", () => err("x"), { adopt }) as { error: Errors };
  // @ts-expect-error IN_USE is missing
  matchError(error, { NO_USER: () => 1, UNEXPECTED: () => 1 });
});

test("adopt goes with generics and fields", () => {
  const first = op("a", <T>(items: T[]) => ok(items[0]!), { adopt: [NotFound] });
  expectTypeOf(first([1n])).toEqualTypeOf<ResultAsync<bigint, NotFound | Unexpected>>();
  const load = op("a", (id: number) => ok(id), {
    adopt: [Busy],
    fields: (id) => ({ id: expectTypeOf(id).toBeNumber() }),
  });
  expectTypeOf(load(1)).toEqualTypeOf<ResultAsync<number, Busy | Unexpected>>();
});

test("what must not compile about adopt", () => {
  // @ts-expect-error an old class goes in a definition's from
  op("a", legacy, { adopt: [Missing] });
  // @ts-expect-error no array
  attempt(() => 1, undefined, { adopt: NoUser });
  // @ts-expect-error the annotation leaves NO_USER out
  runOp("a", legacy, { adopt: [NoUser] }) satisfies ResultAsync<number, Taken | Unexpected>;
  // @ts-expect-error the type arguments leave NO_USER out
  op<unknown, [], ReturnType<typeof legacy>>("a", legacy, { adopt: [NoUser] });
});

test("an old class needs a member of its own before the compiler tells it from an OpError", () => {
  class Marked extends Error {
    declare readonly old: true;
  }
  runOp("a", () => err(new Missing())) satisfies ResultAsync<never, Missing>;
  // @ts-expect-error op gives no Marked
  runOp("a", () => err(new Marked())) satisfies ResultAsync<never, Marked>;
  const mixed = op("a", (isOld: boolean) => err(isOld ? new Marked() : Busy()));
  expectTypeOf(mixed(true)).toEqualTypeOf<ResultAsync<never, Busy | Unexpected>>();
});
