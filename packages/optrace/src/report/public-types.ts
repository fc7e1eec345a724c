// The type of what a client gets for an error. `toPublic` and `redact` do at run time what these say.
import type { OpError, PublicError } from "../error/types.ts";
import type { Json, JsonObject } from "../redact/value.ts";

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type SentObject<T> = Flat<
  { -readonly [Key in keyof T as undefined extends T[Key] ? never : Key]: Sent<T[Key]> } & {
    -readonly [Key in keyof T as undefined extends T[Key] ? Key : never]?: Sent<Exclude<T[Key], undefined>>;
  }
>;

/** A field's value as it is sent: a Date, a bigint, a secret and an error are text, and a Set is a list. */
type Sent<T> = unknown extends T
  ? Json
  : T extends string | number | boolean | null
    ? T
    : T extends { redact(): infer Shown }
      ? Sent<Shown>
      : T extends Error | ArrayBuffer | ArrayBufferView | ((...args: never) => unknown)
        ? string
        : T extends { toJSON(): infer Shown }
          ? Sent<Shown>
          : T extends ReadonlyMap<unknown, unknown>
            ? JsonObject
            : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
              ? Sent<Item>[]
              : T extends object
                ? SentObject<T>
                : string;

/** The names of the fields that errors are known to expose. A type that only extends OpError tells nothing. */
type ExposedNames<E> =
  E extends OpError<string, PublicError["kind"], object, infer Names>
    ? string extends Names
      ? never
      : Names
    : never;

/** An error's exposed fields, as they are sent. */
type ExposedFields<E extends OpError> = SentObject<Pick<E["fields"], ExposedNames<E> & keyof E["fields"]>>;

/** `fields` is left out when there is nothing in it. */
type FieldsKey<Fields> = [keyof Fields] extends [never]
  ? { fields?: JsonObject }
  : Record<never, never> extends Fields
    ? { fields?: Fields }
    : { fields: Fields };

type ErrorsKey<E> = E extends { readonly errors: readonly (infer Member)[] }
  ? { errors: unknown extends Member ? PublicError[] : Forms<Member>[] }
  : { errors?: PublicError[] };

type Forms<E> = unknown extends E
  ? PublicError
  : E extends OpError
    ? Flat<{ code: E["code"]; kind: E["kind"]; message: string } & FieldsKey<ExposedFields<E>> & ErrorsKey<E>>
    : PublicError<"UNEXPECTED">;

// While `E` is generic, the `infer` makes this a plain PublicError to the compiler, which would otherwise try every branch above.
/** The public form of each error of a union: a test of `code` narrows `fields` to what that error exposes. */
export type PublicOf<E> = [Forms<E>] extends [infer Form extends PublicError] ? Form : never;
