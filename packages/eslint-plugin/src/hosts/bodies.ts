// The values that a boundary sends as they are.
import type { TSESTree } from "@typescript-eslint/utils";
import { isTypeFlagSet } from "ts-api-utils";
import ts from "typescript";
import type { Context } from "../create-rule.ts";
import { failureIn } from "../results/failure.ts";
import { shapeOf } from "../results/shape.ts";
import { calleeAmong } from "../typed/callee.ts";
import { argumentsOf, checkerOf, generatorTypesOf, membersOf, returnTypeOf, typeOf } from "../typed/types.ts";

/** How many arguments each takes without a `respond`. The last is the outcome, or the function that gives it. */
const SENDERS: Readonly<Record<string, number>> = {
  "optrace:.answer": 2,
  "optrace:.handle": 1,
  "optrace:.route": 1,
  "optrace:.action": 1,
};

/** How many lists and objects, one inside the other, are opened. */
const MAX_DEPTH = 4;

/** The outcome or handler that `call` gives a boundary, if its type says that the value holds a Result. */
export function bodyWithResult(context: Context, call: TSESTree.CallExpression): TSESTree.Node | undefined {
  const callee = calleeAmong(context, call, Object.keys(SENDERS));
  const node = callee && call.arguments.length === SENDERS[callee] ? call.arguments.at(-1) : undefined;
  if (!node) return undefined;
  const type = typeOf(context, node);
  const given = returnTypeOf(type) ?? type;
  const values = shapeOf(context, generatorTypesOf(context, given)?.[1] ?? given)?.values ?? [];
  return holdsResult(context, values) ? node : undefined;
}

function holdsResult(context: Context, values: readonly ts.Type[]): boolean {
  const checker = checkerOf(context);
  const depths = new Map(values.map((type) => [type, 0]));
  for (const [type, depth] of depths) {
    if (failureIn(context, type)?.holder.library === "neverthrow") return true;
    const isList = checker.isArrayType(type) || checker.isTupleType(type);
    // What has a `toJSON` chooses what is sent, and a class may have much that is not.
    const isData = isTypeFlagSet(type, ts.TypeFlags.Object) && !type.isClass() && !type.getProperty("toJSON");
    if (depth === MAX_DEPTH || !isData) continue;
    const parts = isList
      ? argumentsOf(context, type)
      : [
          ...type.getProperties().map((each) => checker.getTypeOfSymbol(each)),
          type.getStringIndexType() ?? type,
        ];
    for (const part of parts.flatMap((each) => membersOf(context, each)))
      if (!depths.has(part)) depths.set(part, depth + 1);
  }
  return false;
}
