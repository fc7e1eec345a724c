import { AST_NODE_TYPES as T, type TSESLint, type TSESTree } from "@typescript-eslint/utils";
import type { Context } from "../create-rule.ts";
import { importsOf, inScope } from "../syntax/imports.ts";
import { keyOf, unwrap, wrapped } from "../syntax/tree.ts";
import { variableOf } from "../syntax/variables.ts";
import { calleeOf } from "../typed/callee.ts";
import { hasType } from "../typed/types.ts";
import { isCaught } from "./caught.ts";
import { isOpError } from "./defined.ts";

/** A view of an error that is meant for operators. */
export interface OperatorForm {
  /** What to call it in a message. */
  readonly what: string;
  /** The error, if the expression names it. */
  readonly error: TSESTree.Node | undefined;
}

/** What in the public form stands for each. There is nothing for a stack or a cause. */
const PUBLIC_PART: Readonly<Record<string, string>> = {
  explain: ".message",
  explainTree: ".message",
  ".message": ".message",
  toRecord: "",
  fieldsOf: ".fields",
  ".fields": ".fields",
};

/** Which operators' form `node` is, if any. */
export function operatorFormOf(context: Context, node: TSESTree.Node): OperatorForm | undefined {
  if (node.type === T.CallExpression) {
    const what = /^optrace:(explain|explainTree|toRecord|rootCause|fieldsOf)$/.exec(
      calleeOf(context, node),
    )?.[1];
    return what === undefined ? undefined : { what, error: node.arguments[0] };
  }
  if (node.type === T.MemberExpression) {
    const key = keyOf(node);
    // One field, picked by name, is the author's choice.
    const isPick = key === "fields" && wrapped(node).parent?.type === T.MemberExpression;
    return !isPick && isSecret(context, node.object, key)
      ? { what: `.${key}`, error: node.object }
      : undefined;
  }
  // A name from `const { cause } = error` or `catch ({ message })`.
  const property = variableOf(context, node)?.identifiers[0]?.parent;
  if (property?.type !== T.Property) return undefined;
  const key = keyOf(property);
  const binder = property.parent.parent;
  const owner = (binder.type === T.VariableDeclarator && binder.init) || property.parent;
  const isThrown = binder.type === T.CatchClause && /^(message|stack|cause)$/.test(key ?? "");
  return isThrown || isSecret(context, owner, key) ? { what: `.${key}`, error: undefined } : undefined;
}

function isSecret(context: Context, owner: TSESTree.Node, key: string | undefined): boolean {
  if (key === "message") return isCaught(context, owner);
  if (key === "fields") return isOpError(context, owner);
  if (key !== "cause" && key !== "stack") return false;
  return (
    hasType(context, owner, ["typescript:Error"]) || isOpError(context, owner) || isCaught(context, owner)
  );
}

/** The edit that sends the public form in place of `node`, in a file that uses optrace. */
export function usePublic(
  context: Context,
  node: TSESTree.Node,
  { what, error }: OperatorForm,
): TSESLint.ReportFixFunction | undefined {
  const part = PUBLIC_PART[what];
  const usesOptrace = importsOf(context).some(({ source }) => /^optrace(\/|$)/.test(source.value));
  // The public form need not have the member that is read from this one.
  const isPicked = part !== ".message" && wrapped(node).parent?.type === T.MemberExpression;
  const toPublic = usesOptrace && !isPicked && inScope(context, node, "toPublic");
  if (part === undefined || !error || !toPublic) return undefined;
  const text = `${toPublic.name}(${context.sourceCode.getText(unwrap(error))})${part}`;
  return (fixer) => [...toPublic.edits(fixer), fixer.replaceText(node, text)];
}
