import { AST_NODE_TYPES as T, type TSESTree } from "@typescript-eslint/utils";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import type ts from "typescript";
import type { Context } from "../create-rule.ts";
import { keyOf, unwrap } from "../syntax/tree.ts";
import { variableOf } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";
import {
  argumentsOf,
  checkerOf,
  compilerNode,
  findNamed,
  membersOf,
  programOf,
  typeOf,
} from "../typed/types.ts";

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

/** How `node` is certain to be a Result. A type is not trusted where TypeScript leaves `undefined` out of it. */
export function certainShapeOf(context: Context, node: TSESTree.Node): Shape | undefined {
  const shape = shapeOf(context, typeOf(context, node));
  return shape && !mayBeMissing(context, node) ? shape : undefined;
}

function mayBeMissing(context: Context, expression: TSESTree.Node): boolean {
  const node = unwrap(expression);
  if (node !== expression && !shapeOf(context, typeOf(context, node))) return true;
  if (node.type === T.AwaitExpression) return mayBeMissing(context, node.argument);
  const isStrict = isStrictCompilerOptionEnabled(programOf(context).getCompilerOptions(), "strictNullChecks");
  if (node.type === T.CallExpression) return !isStrict && calleeOf(context, node).startsWith("typescript:");
  if (node.type === T.MemberExpression) {
    const member = typeOf(context, node.object).getProperty(keyOf(node) ?? "");
    const declared = member ?? (node.computed ? undefined : symbolAt(context, node.property));
    const declaration = declared?.valueDeclaration;
    if (!isStrict || !declaration || ("exclamationToken" in declaration && declaration.exclamationToken))
      return true;
    return !shapeOf(context, checkerOf(context).getTypeOfSymbol(declared));
  }
  const definition = variableOf(context, node)?.defs[0];
  if (!definition) return false;
  // The declared type, since a callback may have changed what an assignment narrowed.
  if (!shapeOf(context, typeOf(context, definition.name))) return true;
  const declarator = definition.node;
  if (declarator.type !== T.VariableDeclarator) return !isStrict;
  const { id, init, parent } = declarator;
  if (!init) return !parent.declare && parent.parent.type !== T.ForOfStatement;
  if (id.type === T.ArrayPattern) return !checkerOf(context).isTupleType(typeOf(context, init));
  return id.type === T.Identifier && init.range[1] <= node.range[0] && mayBeMissing(context, init);
}

const symbolAt = (context: Context, node: TSESTree.Node): ts.Symbol | undefined =>
  checkerOf(context).getSymbolAtLocation(compilerNode(context, node));
