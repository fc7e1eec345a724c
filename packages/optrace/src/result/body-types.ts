// What the compiler checks of a body, and what it says about a mistake. editor.test.ts holds each message.
//
// With a plain `R extends Outcome`, a wrong body gets some 2,000 characters that compare it with each sort of outcome.
// So the signatures say `R extends Checked<R>`, which accepts the same bodies. When a body fails that constraint, the
// compiler sets `R` to the constraint itself, which holds a sentence of advice. `Name` or `Advised` then prints only that.
import type { Err } from "neverthrow";
import type { Outcome, SyncOutcome } from "./types.ts";

/**
 * The key `Key`. While that still depends on a type parameter nothing is inferred here, so the compiler takes it for
 * `Meanwhile`. A lookup with this key therefore has one known type in generic code, which a condition would not.
 */
type Resolved<Key, Meanwhile> = [Key] extends [infer Known]
  ? unknown extends Known
    ? Meanwhile
    : Known
  : never;

type AnyGenerator<Yielded, Last> = Generator<Yielded, Last, never> | AsyncGenerator<Yielded, Last, never>;

type Advice<R> = [R] extends [AnyGenerator<infer Yielded, infer Last>]
  ? [Yielded] extends [Err<never, unknown>]
    ? ReturnAdvice<Last>
    : "write yield*, not yield, and use it only on a Result"
  : ReturnAdvice<R>;

type SyncAdvice<R> = [R] extends [Outcome | PromiseLike<unknown>]
  ? "the body must return ok(…) or err(…), and must not be async"
  : Advice<R>;

type Unlisted = "the body can fail with an error that is not listed: add it to the type argument";

type ReturnAdvice<R> = [Extract<Awaited<R>, Error>] extends [never]
  ? "the body must return ok(…) or err(…)"
  : "the body must return ok(…) or err(…): wrap the error in err(…)";

// The advice is a member of an object, so that the compiler works it out only when there is a mistake.
// `R` is unknown until the compiler has looked at the body, and that is no mistake.

/** Advice on `R`. It is an outcome too, so that a function that takes any outcome can stand in for one of ours. */
export interface AdviceOn<R> extends Err<never, never> {
  readonly optraceAdvice: unknown extends R ? never : Advice<R>;
}

/** Any outcome. For any other `R`, it holds the advice that a compile error prints. You need not write it. */
export type Checked<R> = Outcome | AdviceOn<R>;

/** Any synchronous outcome, or else advice on `R`. */
export type CheckedSync<R> =
  SyncOutcome | { readonly optraceAdvice: unknown extends R ? never : SyncAdvice<R> };

interface AdviceOnErrors<R> extends Err<never, never> {
  readonly optraceAdvice: unknown extends R ? never : [R] extends [Outcome] ? Unlisted : Advice<R>;
}

interface SyncAdviceOnErrors<R> extends Err<never, never> {
  readonly optraceAdvice: unknown extends R ? never : [R] extends [SyncOutcome] ? Unlisted : SyncAdvice<R>;
}

// One type for this and `Checked` would slow the compiler at every op.
/** As `Checked`, where the errors must be among `E`. You need not write it. */
export type CheckedFor<E, R> = Outcome<E> | AdviceOnErrors<R>;

/** As `CheckedSync`, where the errors must be among `E`. */
export type CheckedSyncFor<E, R> = SyncOutcome<E> | SyncAdviceOnErrors<R>;

interface AnyAdvice extends Err<never, never> {
  readonly optraceAdvice: never;
}

type AdviceIn<R> = R extends { optraceAdvice: infer Text } ? Text : never;

/** `Wrong` if `R` holds advice, and otherwise `Fine`. A generic `R` is left to its constraint. */
type IfWrong<R, Wrong, Fine> = {
  fine: Fine;
  wrong: [AdviceIn<R>] extends [never] ? Fine : unknown extends AdviceIn<R> ? Fine : Wrong;
}[Resolved<AnyAdvice extends R ? "wrong" : "fine", "fine">];

/** The type of an Op's name. A mistake is reported here, where the message need not print the body's type. */
export type Name<R> = IfWrong<R, AdviceIn<R>, string>;

/** The `this` of a function that takes a body. It prints the advice for a wrong one. You never have to give it. */
export type Advised<R> = IfWrong<R, AdviceIn<R>, unknown>;

/** The last parameters of an overload that a wrong body is to skip, so that a compile error does not list it. */
export type OnlyIfFine<R> = IfWrong<R, [never], []>;

/** Just enough of a Result or a ResultAsync for the compiler to read the value's type from it. */
type Holding<Value> = { andTee(use: (value: NoInfer<Value>) => unknown): unknown };

/** What a body is expected to return. The compiler asks for a generator before it knows `Value`, and for others after. */
type Expecting<Value> = { early: Iterator<unknown, Holding<Value>, unknown>; late: Holding<Value> }[Resolved<
  never extends Value ? "late" : never,
  "early"
>];

/**
 * A body's return type, from which `R` is inferred. `Wanted` is the type that the caller has declared for the value, if
 * any. The compiler expects it while it reads the body, so `ok({ status: "on" })` keeps its literal.
 *
 * It takes `Stage` first for its constraint, `string`, and later for its default, `""`. `object` lets any outcome pass
 * then, which is safe because `Checked` has the last word.
 */
export type Returns<R, Wanted, Stage extends string> = Stage extends unknown
  ? string extends Stage
    ? Expecting<Wanted>
    : [Wanted] extends [never]
      ? R
      : Holding<Wanted> | object
  : never;

/**
 * The last parameters of the overload that keeps a body's `this`. Without a `this` they are one too many, so the next
 * overload is taken, and a compile error does not list this one. `Args` is `unknown[]` until the compiler has looked
 * at the body. The lookup lets a generic `This` pass.
 */
export type OnlyWithThis<This, Args> =
  (unknown extends This ? (unknown[] extends Args ? [] : [never]) : []) | Record<keyof This, []>[keyof This];

// The keys of the next two are the advice that a use of `this` prints. The tuple keeps the compiler from printing the name.

/** `this` in an op's body that does not declare it. */
export type NoThis = [{ "declare this as a parameter, or use runOp with { self: this }"?: never }][0];

/** `this` in the body of a `runOp` without `self`. */
export type NoSelf = [{ "pass { self: this } after the body"?: never }][0];

/** `this` in the body of a `runOp`: its `self`, unless the body has declared that it can do without. */
export type Self<This, Declared> = undefined extends Declared ? Declared : NoInfer<This>;
