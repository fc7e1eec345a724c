// The types of a definition's `from`.

/** One sort of old error: a class, or a test that is asked about any failure but `null` and `undefined`. */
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

// No interface, which a user's declarations could not name.
type Schema<Fields> = {
  readonly "~standard": { readonly types?: { readonly output: Fields } | undefined };
};

/** What `withFields` takes. A definition with `from` makes errors by itself, so it has to be told where required fields come from. */
export type FieldsArguments<From, Fields> = [From] extends [undefined]
  ? [schema?: Schema<Fields>]
  : | [fieldsFrom: Getter<From, Fields>]
    | [schema: Schema<Fields>, fieldsFrom: Getter<From, NoInfer<Fields>>]
    | (Record<never, never> extends Fields ? [schema?: Schema<Fields>] : never);
