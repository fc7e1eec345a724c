import ts from "typescript";

/** The imported names that a module uses, each as `specifier value name` or `specifier type name`. */
export function usedImports(code: string): string[] {
  const source = ts.createSourceFile("module.ts", code, ts.ScriptTarget.Latest, true);
  const specifiers = new Map<string, string>();
  const used: string[] = [];

  function visit(node: ts.Node): void {
    if (ts.isImportSpecifier(node)) {
      const { moduleSpecifier } = node.parent.parent.parent;
      if (!node.propertyName) specifiers.set(node.name.text, moduleSpecifier.getText().slice(1, -1));
      return;
    }
    if (ts.isIdentifier(node) && specifiers.has(node.text) && !isName(node)) {
      const use = ts.isTypeReferenceNode(node.parent) ? "type" : "value";
      used.push(`${specifiers.get(node.text)} ${use} ${node.text}`);
    }
    ts.forEachChild(node, visit);
  }
  visit(source);
  return used;
}

/** Whether it names a property or a declaration, and so refers to no import. */
const isName = (node: ts.Identifier): boolean =>
  "name" in node.parent && node.parent.name === node && !ts.isShorthandPropertyAssignment(node.parent);
