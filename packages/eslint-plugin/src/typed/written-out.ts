import { isNodeFlagSet } from "ts-api-utils";
import ts from "typescript";
import { nameOf } from "./package-of.ts";
import { declarationOf } from "./types.ts";

/** True for text that is written out, also in another file's constant, table or function whose type is only `string`. */
export function isWrittenOut(checker: ts.TypeChecker, node: ts.Node, seen = new Set<ts.Node>()): boolean {
  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node) || seen.has(node)) return true;
  seen.add(node);
  const all = (parts: ts.Node[]): boolean => parts.every((part) => isWrittenOut(checker, part, seen));
  if (ts.isBinaryExpression(node)) return all([node.left, node.right]);
  if (ts.isTemplateExpression(node)) return all(node.templateSpans.map((span) => span.expression));
  if (ts.isParenthesizedExpression(node)) return all([node.expression]);
  if (ts.isConditionalExpression(node)) return all([node.whenTrue, node.whenFalse]);
  if (ts.isElementAccessExpression(node)) return all([node.expression]);
  // An empty table is there to be filled at run time.
  if (ts.isObjectLiteralExpression(node))
    return (
      node.properties.length > 0 &&
      node.properties.every((each) => ts.isPropertyAssignment(each) && all([each.initializer]))
    );
  if (ts.isCallExpression(node)) {
    const returned = returnedBy(checker.getResolvedSignature(node)?.declaration);
    return returned.length > 0 && all(returned);
  }
  const declaration = declarationOf(checker, node);
  if (!declaration) return false;
  // `Repo.name`: a function or class is named in the source.
  if (nameOf(declaration) === "name" && nameOf(declaration.parent) === "Function") return true;
  const isConstant =
    ts.isVariableDeclaration(declaration) && isNodeFlagSet(declaration.parent, ts.NodeFlags.Const);
  if (!isConstant && !ts.isPropertyAssignment(declaration)) return false;
  return declaration.initializer !== undefined && all([declaration.initializer]);
}

/** What a function returns, if it has a body. */
function returnedBy(fn: ts.Node | undefined): ts.Node[] {
  const body = fn && (ts.isArrowFunction(fn) || ts.isFunctionDeclaration(fn)) ? fn.body : undefined;
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const returned: ts.Node[] = [];
  ts.forEachChild(body, function visit(node) {
    if (ts.isReturnStatement(node)) returned.push(node.expression ?? node);
    else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  });
  return returned;
}
