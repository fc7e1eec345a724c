import type ts from "typescript";
import type { Context } from "../create-rule.ts";
import { argumentsOf, findNamed, membersOf } from "../typed/types.ts";

/** A type of which every value is a Result or an Either, whether or not it can fail. */
export interface Shape {
  /** `pending` is a ResultAsync or a promise of a Result. */
  readonly form: "result" | "pending" | "either";
  /** The types of a Result's value. */
  readonly values: readonly ts.Type[];
}

const RESULTS = ["neverthrow:Ok", "neverthrow:Err"];

/** How every value of `type` is a Result, if it is. */
export function shapeOf(context: Context, type: ts.Type, isAwaited = false): Shape | undefined {
  const shapes = membersOf(context, type).map((member): Shape | undefined => {
    if (findNamed(member, ["fp-ts:Left", "fp-ts:Right"])) return { form: "either", values: [] };
    const [first] = argumentsOf(context, member);
    const values = first ? membersOf(context, first) : [];
    if (findNamed(member, RESULTS)) return { form: "result", values };
    if (findNamed(member, ["neverthrow:ResultAsync"])) return { form: "pending", values };
    const isPromise = !isAwaited && findNamed(member, ["typescript:Promise", "typescript:PromiseLike"]);
    const inner = isPromise && first ? shapeOf(context, first, true) : undefined;
    return inner && { form: inner.form === "either" ? "either" : "pending", values: inner.values };
  });
  if (!shapes.every((shape) => shape !== undefined)) return undefined;
  const { form } = shapes.find((shape) => shape.form !== "result") ?? shapes[0] ?? {};
  return form && { form, values: shapes.flatMap((shape) => shape.values) };
}
