import { dirname, resolve } from "node:path";
import ts from "typescript";

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts"],
  types: ["node"],
  jsx: ts.JsxEmit.Preserve,
  experimentalDecorators: true,
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

const parsed = new Map<string, ts.SourceFile | undefined>();

/** One program for many files that exist only in memory. Their imports resolve from where they claim to be. */
export function programOf(files: ReadonlyMap<string, string>): ts.Program {
  const folders = new Set([...files.keys()].map((file) => dirname(file)));
  const host = ts.createCompilerHost(options, true);
  host.readFile = (file) => files.get(resolve(file)) ?? ts.sys.readFile(file);
  host.fileExists = (file) => files.has(resolve(file)) || ts.sys.fileExists(file);
  host.directoryExists = (folder) => folders.has(resolve(folder)) || ts.sys.directoryExists(folder);
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (file, ...rest) => {
    if (files.has(resolve(file)) || !parsed.has(file)) parsed.set(file, parse(file, ...rest));
    return parsed.get(file);
  };
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getCurrentDirectory = () => import.meta.dirname;
  return ts.createProgram([...files.keys()], options, host);
}

/** What the compiler has against a file. */
export function compileErrors(program: ts.Program, file: string): string[] {
  const source = program.getSourceFile(file);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"),
  );
}
