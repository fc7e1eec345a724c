// The type of what `defineError` returns.
import type { Kind } from "../../kind.ts";
import type { DefinedError } from "../short-name.d.ts";
import type { ErrorOf, ErrorOptions, NoFields, OpError, Traits } from "../types.ts";

type Arguments<Fields> = keyof Fields extends never
  ? [fields?: Record<string, "options are the second argument">, options?: ErrorOptions]
  : NoFields extends Fields
    ? [fields?: Fields, options?: ErrorOptions]
    : [fields: Fields, options?: ErrorOptions];

type Exposable<Exposed extends string, Keys> = [Exposed] extends [Keys]
  ? unknown
  : `expose lists an unknown field: ${Exclude<Exposed, Keys>}`;

/** What `defineError` returns. Call it to make an error. `From` is its `from`, which `withFields` reads. */
export interface ErrorDefinition<
  Code extends string,
  K extends Kind,
  Fields extends object = NoFields,
  Exposed extends string = never,
  From = undefined,
> extends Traits {
  /**
   * Makes an error from its fields and options. Without fields, pass `undefined` before the options. Never throws.
   */
  (...args: Arguments<Fields>): DefinedError<Code, K, Fields, Exposed, From>;
  /** The code of its errors. */
  readonly code: Code;
  /** The Kind of its errors. */
  readonly kind: K;
  /** The fields that clients may see. */
  readonly expose: readonly Exposed[];
  // `instanceof` compares declarations and ignores type arguments. Without the `Omit` it would take every OpError for a
  // match, and the `else` branch for dead.
  /**
   * `error instanceof Def` tests the outermost code. It narrows the type only where it is true; to narrow the other
   * branch too, compare `error.code`.
   */
  [Symbol.hasInstance](value: unknown): value is Omit<OpError<Code, K, Fields, Exposed>, never>;
  /**
   * Returns the same definition with typed fields. It does not compile if `expose` names a field that is not among
   * them.
   *
   * A Standard Schema may give their type. It describes them to `problemSchemas`, and validates nothing. If the
   * definition has `from`, the last argument is the function that gets the fields from an old error.
   *
   * @example
   * const NoUser = defineError("NO_USER", { kind: "not_found", message: "No such user." }).withFields<{ id: string }>();
   * const error = NoUser({ id: "u-7" });
   */
  withFields<F extends object>(
    this: Exposable<Exposed, keyof F>,
    ...given: FieldsArguments<From, F>
  ): ErrorDefinition<Code, K, F, Exposed>;
}

/** A definition's errors as another service sends them: a field that is not exposed may be missing. */
export type Received<D> =
  D extends ErrorDefinition<infer Code, infer K, infer Fields, infer Exposed>
    ? Pick<Fields, Exposed & keyof Fields> extends Fields
      ? ErrorOf<D>
      : OpError<Code, K, Pick<Fields, Exposed & keyof Fields> & Partial<Fields>, Exposed>
    : ErrorOf<D>;

/** One item of a definition's `from`: a class, or a test that is asked about any failure but `null` and `undefined`. */
type Source = (abstract new (...args: never) => unknown) | ((old: unknown) => boolean);

/** What `from` may be. Where there is none, this is what is inferred. */
export type Sources = Source | readonly Source[] | undefined;

/** The `from` that was given, or undefined. An untyped one, which is `any`, counts too. */
export type GivenFrom<From> = undefined extends From ? (unknown extends From ? unknown : undefined) : From;

/** The old errors that a `from` matches. */
type Old<From> = From extends readonly (infer Each)[]
  ? Old<Each>
  : From extends abstract new (...args: never) => infer Instance
    ? Instance
    : From extends (old: unknown) => old is infer Guarded
      ? Guarded
      : unknown;

/** Not a schema, though arktype's are functions. */
type Getter<From, Fields> = ((old: Old<From>) => Fields) & { readonly "~standard"?: undefined };

// Not an interface, which a user's declaration files could not name.
type Schema<Fields> = {
  readonly "~standard": { readonly types?: { readonly output: Fields } | undefined };
};

/** What `withFields` takes. A definition with `from` makes errors by itself, so it has to be told where required fields come from. */
export type FieldsArguments<From, Fields> = [From] extends [undefined]
  ? [schema?: Schema<Fields>]
  : | [fieldsFrom: Getter<From, Fields>]
    | [schema: Schema<Fields>, fieldsFrom: Getter<From, NoInfer<Fields>>]
    | (Record<never, never> extends Fields ? [schema?: Schema<Fields>] : never);
