import { posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { readRepo, sourceFiles } from "../support/repo.ts";

const importsOf = (file) =>
  ts
    .preProcessFile(readRepo(file))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName));

function cyclesIn(graph) {
  const done = new Set();
  const cycles = [];
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" > "));
    else if (!done.has(file)) for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test("a circle is found", () => {
  expect(cyclesIn(new Map(Object.entries({ a: ["b"], b: ["c"], c: ["b"] })))).toEqual(["b > c > b"]);
});

test("no source files import each other in a circle, not even for types", () => {
  const files = sourceFiles(":(glob)packages/*/src/**/*.ts");
  expect(files.length).toBeGreaterThan(100);
  expect(cyclesIn(new Map(files.map((file) => [file, importsOf(file)])))).toEqual([]);
});
