import type { TSESTree } from "@typescript-eslint/utils";
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import type { Context } from "../create-rule.ts";
import { argumentsOf, checkerOf, findNamed, membersOf, typeOf } from "../typed/types.ts";

/** A type that holds an error. */
export interface Holder {
  readonly name: string;
  readonly library: "neverthrow" | "fp-ts";
  /** True if its error is there only once it has been awaited or called. */
  readonly isDeferred: boolean;
  /** Which of its type arguments is the error's. */
  readonly at: number;
  readonly label: string;
}

/** What a holder may lie in. A settlement is an entry of `Promise.allSettled`. */
export type Layer = "promise" | "array" | "settlement";

/** A value that may hold an error. */
export interface Failure {
  readonly holder: Holder;
  /** What lies around the holder, outermost first. */
  readonly layers: readonly Layer[];
  /** The type of the error. */
  readonly error: ts.Type;
}

/** An `Ok` or a `Right` holds none. */
const HOLDERS: readonly Holder[] = [
  { name: "neverthrow:Err", library: "neverthrow", isDeferred: false, at: 1, label: "Result" },
  { name: "neverthrow:ResultAsync", library: "neverthrow", isDeferred: true, at: 1, label: "ResultAsync" },
  { name: "fp-ts:Left", library: "fp-ts", isDeferred: false, at: 0, label: "Either" },
  { name: "fp-ts:TaskEither", library: "fp-ts", isDeferred: true, at: 0, label: "TaskEither" },
  { name: "fp-ts:IOEither", library: "fp-ts", isDeferred: true, at: 0, label: "IOEither" },
];

const LAYER_LABELS = { promise: "Promise of ", array: "array of ", settlement: "settled " };

/** Promises and arrays are opened this far. It also ends the walk of a type that expands for ever. */
const MAX_DEPTH = 5;

/** Each way in which a value of `type` may hold an error. A Result whose error type is `never` holds none. */
export function failuresIn(context: Context, type: ts.Type, depth = 0): Failure[] {
  if (depth > MAX_DEPTH) return [];
  return membersOf(context, type).flatMap((member) => {
    if (!isTypeFlagSet(member, ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return [];
    return heldDirectly(context, member) ?? heldWithin(context, member, depth);
  });
}

/** The first of them. */
export function failureIn(context: Context, type: ts.Type): Failure | undefined {
  return failuresIn(context, type)[0];
}

/** How the value of an expression may hold an error. */
export function failureOf(context: Context, node: TSESTree.Node): Failure | undefined {
  return failureIn(context, typeOf(context, node));
}

/** How what a function gives may hold an error, whichever of its overloads is called. */
export function failureFrom(context: Context, fn: TSESTree.Node): Failure | undefined {
  const failures = typeOf(context, fn)
    .getNonNullableType()
    .getCallSignatures()
    .map((signature) => failureIn(context, signature.getReturnType()));
  return failures.every(Boolean) ? failures[0] : undefined;
}

/** True for one Result, or a promise of one, as opposed to a list of them or an Either. */
export function isOneResult(failure: Failure | undefined): failure is Failure {
  return failure?.holder.library === "neverthrow" && failure.layers.every((layer) => layer === "promise");
}

/** True if the error is not there until something has been waited for. */
export function isPending({ holder, layers }: Failure): boolean {
  return holder.isDeferred || layers.includes("promise");
}

/** What to call it in a message: `Result`, `Promise of Result`, `array of Either`. */
export function labelOf({ holder, layers }: Failure): string {
  return layers.map((layer) => LAYER_LABELS[layer]).join("") + holder.label;
}

function heldDirectly(context: Context, type: ts.Type): Failure[] | undefined {
  for (const holder of HOLDERS) {
    const found = findNamed(type, [holder.name]);
    const written = found && argumentsOf(context, found)[holder.at];
    if (!written) continue;
    // A base class is written in its subclass's type parameters; the subclass's own arguments fill them.
    const error = found === type ? written : fill(context, type, written);
    return isTypeFlagSet(error, ts.TypeFlags.Never) ? [] : [{ holder, layers: [], error }];
  }
  return undefined;
}

function fill(context: Context, subclass: ts.Type, parameter: ts.Type): ts.Type {
  const symbol = subclass.getSymbol();
  const parameters = symbol ? argumentsOf(context, checkerOf(context).getDeclaredTypeOfSymbol(symbol)) : [];
  return argumentsOf(context, subclass)[parameters.indexOf(parameter)] ?? parameter;
}

function heldWithin(context: Context, type: ts.Type, depth: number): Failure[] {
  const layer = layerOf(checkerOf(context), type);
  if (!layer) return [];
  return argumentsOf(context, type)
    .flatMap((inner) => failuresIn(context, inner, depth + 1))
    .map((failure) => ({ ...failure, layers: [layer, ...failure.layers] }));
}

function layerOf(checker: ts.TypeChecker, type: ts.Type): Layer | undefined {
  if (checker.isArrayType(type) || checker.isTupleType(type)) return "array";
  if (findNamed(type, ["typescript:Promise", "typescript:PromiseLike"]) === type) return "promise";
  return findNamed(type, ["typescript:PromiseFulfilledResult"]) === type ? "settlement" : undefined;
}
