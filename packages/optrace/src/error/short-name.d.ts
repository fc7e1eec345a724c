// The short name under which editors show an error: `Failure<"NO_USER">`. It is an alias, so it is the same type as the
// `OpError`. docs/project/design/short-names.md explains how it works. Read that before you change this file.
/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/explicit-function-return-type, @typescript-eslint/no-unused-vars, @typescript-eslint/no-explicit-any -- the design note gives the reason for each */
import type { Kind } from "../kind.ts";
import type { OpError } from "./types.ts";

/** @ts-ignore -- a body is not allowed here, but TypeScript 5.4 to 7 all read it */
function shortened<C extends string, K extends Kind, F extends object, X extends string>() {
  type Failure<Code extends string> = OpError<Code, K, F, X>;
  return null! as Failure<C>;
}

type Leaf = string | number | bigint | boolean | null | undefined | Date;

/** The leaves of plain data. It is `any` for whatever is deeper, such as a method, which could hide a type parameter. */
type Leaves<T, Depth = ""> = T extends Leaf
  ? T
  : T extends (...args: never) => unknown
    ? any
    : Depth extends "..."
      ? any
      : Leaves<T extends readonly unknown[] ? T[number] : T[keyof T], `${Depth & string}.`>;

type IfAny = <T>() => T extends any ? 1 : 2;

/** The compiler first tries a condition with `any` for each type parameter. `isGeneric` is true in that try. */
interface Probe<Parts> {
  isGeneric: (<T>() => T extends Parts ? 1 : 2) extends IfAny ? true : false;
}

/** A tool that ignores the function's body gets the long name, and never `any`. */
type Concrete = unknown extends ReturnType<typeof shortened> ? never : { isGeneric: false };

/** The type of a definition's errors. `From` only keeps the condition from being decided where it is declared. */
export type DefinedError<C extends string, K extends Kind, F extends object, X extends string, From> = [
  From,
  Probe<K | X | Leaves<F[keyof F]>>,
] extends [unknown, Concrete]
  ? ReturnType<typeof shortened<C, K, F, X>>
  : OpError<C, K, F, X>;

export {};
