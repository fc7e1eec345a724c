import fc from "fast-check";
import { expect, test } from "vitest";
import { optrace } from "../../test/harness.ts";
import { entries, entry, jsonLines } from "../../test/sample.ts";
import { repair } from "./repair.ts";

async function repaired(text: string, size = 65_536) {
  const bytes = Buffer.from(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
  let output = "";
  await repair(chunks, (lines) => (output += lines));
  return output.split("\n").slice(0, -1);
}

const pieces = [
  ...'{}[]",:\\ \n\r1aé😀',
  '{"',
  '{"a":1}',
  "[{",
  "{\n",
  '{"log":"{","stream":"stdout"}',
  "2025-03-01T12:00:00.1Z stdout P ",
  "\\ud83d",
];
const junk = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 300, size: "max" });

test("any text gives JSON objects behind their prefixes, or text without a brace, however it is chunked", async () => {
  const property = fc.asyncProperty(junk, fc.integer({ min: 4, max: 50 }), async (text, size) => {
    const lines = await repaired(text);
    for (const line of lines)
      if (line.includes("{")) expect(JSON.parse(line.slice(line.indexOf("{")))).toBeTypeOf("object");
    expect(await repaired(text, size)).toEqual(lines);
  });
  await fc.assert(property, { seed: 3, numRuns: 400 });
});

test("no junk swallows the log line after it", async () => {
  const line = JSON.stringify(entries[0]);
  const property = fc.asyncProperty(junk, async (text) => {
    expect(await repaired(`${text}\n${line}\n`)).toContain(line);
  });
  await fc.assert(property, { seed: 4, numRuns: 1000 });
});

test("any array of objects comes back whole", async () => {
  const objects = fc.array(
    fc.dictionary(fc.string({ unit: fc.constantFrom(...pieces.slice(0, -1)) }), fc.jsonValue()),
  );
  const property = fc.asyncProperty(objects, fc.constantFrom(0, 2), async (array, indent) => {
    const text = JSON.stringify(array, null, indent);
    expect((await repaired(text, 64)).map((line) => JSON.parse(line))).toEqual(JSON.parse(text));
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

test.each([
  "{",
  '{"',
  '{"a":',
  "[",
  "[{",
  "{}",
  '"',
  "\\",
  " ",
  "{ ",
  "x}",
  '{"a":1}',
  "{\n",
  "2025-03-01T12:00:00.1Z stdout P {\n",
])("a long run of %j is read to its end", async (piece) => {
  const text = `${piece.repeat(Math.floor(500_000 / piece.length))}\n{"last":1}\n`;
  expect(await repaired(text)).toContain('{"last":1}');
});

test("whatever a record's keys hold, every command answers", async () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom("[", '["a"', "[1]", [null], [[1]]));
  const branch = fc.record({ code: value, kind: value, ops: value, fields: value }, { requiredKeys: [] });
  const keys = {
    code: value,
    severity: value,
    ops: value,
    message: value,
    fields: value,
    tree: value,
    branches: fc.oneof(value, fc.array(branch)),
  };
  const odd = fc.sample(fc.tuple(value, fc.record(keys, { requiredKeys: [] })), { seed: 6, numRuns: 1000 });
  const stdin =
    jsonLines(odd.map(([time, more]) => ({ time, reqId: "r", ...entry("X", ["a"], more) }))) +
    fc.sample(junk, { seed: 7, numRuns: 100 }).join("\n");
  const commands = [
    "query --json",
    "query --by path",
    "query --by field:a",
    "query --where a=1 --since 1h",
    "tree",
    "triage",
    "query --by cause --by secondary --grep a",
    "impact *",
    "show r",
    "sql FROM\terrors",
  ];
  for (const command of commands) {
    const { code, stderr } = await optrace(command.split(" "), { stdin });
    expect(code, `${command}: ${stderr}`).toBe(0);
  }
});
