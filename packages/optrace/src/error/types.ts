import type { Result } from "neverthrow";
import type { Kind, Severity } from "../kind.ts";
import type { JsonObject } from "../redact/value.ts";

/** The fields of an error that has none. */
export type NoFields = Record<never, never>;

/**
 * An error made by optrace. Its `code` says what happened and its `kind` what sort of failure that is. It also
 * records the Ops that it passed through, which `ops` and `explain` read. Make one by calling a definition from
 * `defineError`.
 */
export interface OpError<
  Code extends string = string,
  K extends Kind = Kind,
  Fields extends object = object,
  // No member uses it, so it plays no part in assignability. Only the types of the public form read it.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  Exposed extends string = never,
> extends Error {
  /** The same for every OpError. Use `code` to tell errors apart. */
  readonly name: "OpError";
  /** The stable name that handlers, clients and logs match on, such as `NO_USER`. */
  readonly code: Code;
  /** The category, which sets the default HTTP status, log level and retry rule. */
  readonly kind: K;
  /** Static text that is safe for anyone. */
  readonly message: string;
  /** The fields that it was made with. Clients see only those that the definition exposes. */
  readonly fields: Readonly<Fields>;
  /** What led to this error. It is `undefined` if the error was made with `opaque`. */
  readonly cause?: unknown;
  /** How long to wait before another attempt, in ms. */
  readonly retryAfter: number | undefined;
  /** The Op stack and the redacted tree, written on demand. For operators. */
  readonly stack: string;
  /** The public form, so that an accidental `res.json(error)` leaks nothing. */
  toJSON(): PublicError;
}

/** What a client may see of an error. */
export interface PublicError<Code extends string = string> {
  /** The error's code. */
  code: Code;
  /** The error's Kind. */
  kind: Kind;
  /** The definition's static message. */
  message: string;
  /** The exposed fields. */
  fields?: JsonObject;
  /** The members of a join. */
  errors?: PublicError[];
}

/** What one occurrence of an error can carry beside its fields. */
export interface ErrorOptions {
  /** What led to this error. It may be any value. */
  cause?: unknown;
  /** Text for operators. It appears in logs and in `explain`, and clients never see it. */
  detail?: string | undefined;
  /** Overrides the definition's severity. */
  severity?: Severity | undefined;
  /** How long to wait before another attempt, in ms. `retry` waits that long, and HTTP sends it as `Retry-After`. */
  retryAfter?: number | undefined;
  /**
   * Hides the cause from `.cause`, `is`, `find`, `fieldsOf` and `rootCause`, so that callers cannot come to depend
   * on it. `ops` and logs still show it.
   */
  opaque?: boolean | undefined;
}

/** What every definition has. */
export interface Traits {
  /** The static message, which anyone may read. */
  readonly message: string;
  /** The level at which its errors are logged. */
  readonly severity: Severity;
  /** Whether `retry` tries again after one of its errors. */
  readonly retryable: boolean;
  /** The HTTP status. */
  readonly status: number;
}

/** Any definition whose errors are `E`, whatever it takes to make one. */
export interface Definition<E extends OpError = OpError> extends Traits {
  (...args: never): E;
  /** The code of its errors. */
  readonly code: E["code"];
  /** The Kind of its errors. */
  readonly kind: E["kind"];
  /** The fields that clients may see. */
  readonly expose: readonly string[];
}

/** The type of a definition's errors: `ErrorOf<typeof TitleTaken>`. For an op it is the same as `ErrOf`. */
export type ErrorOf<D> = D extends (...args: never) => infer Returned
  ? D extends { expose: unknown }
    ? Returned
    : ErrorsIn<Returned>
  : never;

type ErrorsIn<Returned> = [Awaited<Returned>] extends [Result<unknown, infer E>] ? E : Returned;

type MemberKind<E> = E extends { readonly name: "OpError"; readonly kind: infer K extends Kind }
  ? K
  : "internal";

/** A `MULTIPLE` error. `errors` holds its members in order. */
export interface JoinError<E = unknown> extends OpError<
  "MULTIPLE",
  unknown extends E ? Kind : MemberKind<E>,
  NoFields
> {
  /** The members, in the order in which they were joined. */
  readonly errors: readonly E[];
}

declare const bare: unique symbol;

/** Much cheaper to test for than a `BareJoin` with its members. */
export interface Bare {
  readonly [bare]: true;
}

/** A join that has gained no Op yet. Joined again, it gives its members and not itself. */
export interface BareJoin<E = unknown> extends JoinError<E> {
  readonly [bare]: true;
}

/** What an error adds to a join. */
export type MemberOf<E> =
  E extends BareJoin<infer M> ? M : E extends JoinError<infer M> ? E | M : NonNullable<E>;
