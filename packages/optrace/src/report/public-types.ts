// The type of what a client gets for an error. `toPublic` and `redact` do at run time what these say.
import type { OpError, PublicError } from "../error/types.ts";
import type { Json, JsonObject } from "../redact/value.ts";

/** An intersection as one object, which is what an editor then shows. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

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
export type ExposedNames<E> =
  E extends OpError<string, PublicError["kind"], object, infer Names>
    ? string extends Names
      ? never
      : Names
    : never;

/** An error's exposed fields, as they are sent. */
export type ExposedFields<E extends OpError> = SentObject<
  Pick<E["fields"], ExposedNames<E> & keyof E["fields"]>
>;

/** `fields` is left out when there is nothing in it. */
type FieldsKey<Fields, Readable extends string> = [keyof Fields] extends [never]
  ? { fields?: JsonObject }
  : Record<never, never> extends Fields
    ? { fields?: WithReadable<Fields, Readable> }
    : { fields: WithReadable<Fields, Readable> };

type WithReadable<Fields, Readable extends string> = Flat<
  Fields & { [Name in Exclude<Readable, keyof Fields>]?: Json }
>;

type ErrorsKey<E> = E extends { readonly errors: readonly (infer Member)[] }
  ? { errors: unknown extends Member ? PublicError[] : PublicOf<Member>[] }
  : { errors?: PublicError[] };

/**
 * The public form of each error of a union, so that a test of `code` narrows `fields`.
 * The fields in `Readable` can be read from every member, as an untyped `fields` allows.
 */
export type PublicOf<E, Readable extends string = never> = unknown extends E
  ? PublicError
  : E extends OpError
    ? Flat<
        { code: E["code"]; kind: E["kind"]; message: string } & FieldsKey<ExposedFields<E>, Readable> &
          ErrorsKey<E>
      >
    : PublicError<"UNEXPECTED">;
