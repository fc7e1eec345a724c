// Editors show these errors under one name. To the compiler they must stay what they are.
import { expectTypeOf, test } from "vitest";
import {
  defineError,
  err,
  type ErrorDefinition,
  type ErrorOf,
  type Kind,
  type OpError,
  type Result,
} from "../index.ts";

const ByText = defineError("A", { kind: "not_found", message: "x" }).withFields<{ id: string }>();
const ByNumber = defineError("A", { kind: "not_found", message: "x" }).withFields<{ id: number }>();
const Internal = defineError("A", { kind: "internal", message: "x" }).withFields<{ id: string }>();
type ByText = ErrorOf<typeof ByText>;

const withFields = <F extends object>(fields: F): ErrorOf<ErrorDefinition<"A", "not_found", F>> =>
  fields as never;

test("the short name is the same type as the long one", () => {
  expectTypeOf<ByText>().toEqualTypeOf<OpError<"A", "not_found", { id: string }>>();
});

test("errors with the same code are still told apart by their fields and their Kind", () => {
  // @ts-expect-error -- its ID is a number
  const other: ByText = ByNumber({ id: 1 });
  // @ts-expect-error -- it is internal
  const held: Result<never, ByText> = err(Internal({ id: "" }));
  expectTypeOf(other).not.toEqualTypeOf<ErrorOf<typeof ByNumber>>();
  expectTypeOf(held).not.toEqualTypeOf<Result<never, ErrorOf<typeof Internal>>>();
});

test("a type parameter is inferred from an error, wherever it stands in the definition", () => {
  const kindOf = <K extends Kind>(error: ErrorOf<ErrorDefinition<"A", K, { id: string }>>): K => error.kind;
  const fieldsOf = <F extends object>(error: ErrorOf<ErrorDefinition<"A", "not_found", F>>): F =>
    error.fields;
  type With<Id> = ErrorOf<ErrorDefinition<"A", "not_found", { id: Id }>>;
  const idOf = <T>(error: With<T>): T => error.fields.id;
  const firstOf = <T>(error: With<{ value: T }[]>): T => error.fields.id[0]!.value;
  const deepOf = <T>(error: With<T[][][][][]>): T => error.fields.id[0]![0]![0]![0]![0]!;
  const mappedOf = <T>(error: With<Map<string, T>>): T => error.fields.id.get("")!;
  const define = <Id>(): ErrorDefinition<"A", "not_found", { id: Id }> => ByText as never;

  expectTypeOf(kindOf(Internal({ id: "" }))).toEqualTypeOf<"internal">();
  expectTypeOf(fieldsOf(ByNumber({ id: 1 }))).toEqualTypeOf<{ id: number }>();
  expectTypeOf(idOf(ByNumber({ id: 1 }))).toEqualTypeOf<number>();
  expectTypeOf(idOf(withFields({ id: 1 }))).toEqualTypeOf<number>();
  expectTypeOf(firstOf(define<{ value: number }[]>()({ id: [] }))).toEqualTypeOf<number>();
  expectTypeOf(deepOf(define<number[][][][][]>()({ id: [] }))).toEqualTypeOf<number>();
  expectTypeOf(mappedOf(define<Map<string, number>>()({ id: new Map() }))).toEqualTypeOf<number>();
});

test("a definition that is generic makes an error with known parts", () => {
  const viaDefinition = <D extends typeof ByText>(definition: D) => definition({ id: "" });
  const viaFrom = <From>(
    definition: ErrorDefinition<"A", "not_found", { id: string }, never, From>,
  ): ByText => definition({ id: "" });
  expectTypeOf(viaDefinition(ByText)).toEqualTypeOf<ByText>();
  expectTypeOf(viaFrom(ByText)).toEqualTypeOf<ByText>();
});

test("fields may contain themselves", () => {
  type Tree = { name: string; children: Tree[] };
  const Deep = defineError("DEEP", { kind: "internal", message: "x" }).withFields<{ tree: Tree }>();
  expectTypeOf(Deep({ tree: { name: "", children: [] } })).toEqualTypeOf<
    OpError<"DEEP", "internal", { tree: Tree }>
  >();
});
