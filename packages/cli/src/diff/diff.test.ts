import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { answer, optrace, tempFiles } from "../../test/harness.ts";
import { aftermaths, entry, jsonLines, start } from "../../test/sample.ts";

const file = tempFiles();
const times = (count, line) => Array(count).fill(line);
const fine = { level: 30, msg: "done" };
const down = entry("DB_DOWN", ["get"]);
const withTree = (code, own, ...below) =>
  entry(code, ["get"], { tree: [{ code, ops: ["get"], ...own }, ...below] });
const threw = (name, message, props?) =>
  withTree("UNEXPECTED", {}, { name, message, props, parent: 0, role: "cause" });
const answered = (detail) => withTree("UPSTREAM", { detail });
const asLog = (lines) =>
  lines.map((line) => `${typeof line === "string" ? line : JSON.stringify(line)}\n`).join("");

async function gate(before, after, ...flags) {
  const logs = [file("before.log", asLog(before)), file("after.log", asLog(after))];
  const { code, stdout, stderr } = await optrace(["diff", ...logs, "--fail", "--json", ...flags]);
  const rows = JSON.parse(stdout || "[]").map((row) =>
    [row.change, row.code, row.cause, row.detail, row.aftermath].filter(Boolean).join(" "),
  );
  return { code, rows, stderr };
}

test("a new cause at a known path is a new failure, and another ID in a message is not", async () => {
  const usual = (id) => [
    threw("Error", `read ECONNRESET ${id}`, { code: "ECONNRESET" }),
    threw("Error", `no user "${id}" at 10.0.0.${id.length}, ${id}@example.com`),
    threw("TypeError", "Cannot read properties of null (reading 'id')"),
    answered(`answered 503 BUSY to request ${id}`),
  ];
  const more = [
    threw("TypeError", "Cannot read properties of null (reading 'total')"),
    threw("Error", "disk full"),
    answered("answered 500 to request c"),
  ];
  expect(await gate(usual("ab"), [...usual("xyz"), ...more])).toMatchObject({
    code: 1,
    rows: [
      "new UNEXPECTED Error disk full",
      "new UNEXPECTED TypeError Cannot read properties of null (reading 'total')",
      "new UPSTREAM answered 500",
    ],
  });
});

test("a message with free text in it is one failure, which hides no other", async () => {
  const unknown = (names) => [...names].map((name) => threw("Error", `unknown user ${name}`));
  expect(
    await gate(unknown("abcd"), [...unknown("efgh"), ...times(5, threw("Error", "disk full"))]),
  ).toMatchObject({ rows: ["new UNEXPECTED Error disk full"] });
});

test("an outage fails the gate, though next to no request succeeds, and routine failures are not blamed", async () => {
  const missing = entry("NO_DOC", ["get"]);
  const before = [...times(1000, fine), ...times(10, down), ...times(300, missing)];
  expect(await gate(before, [fine, ...times(19, down), ...times(6, missing)])).toMatchObject({
    code: 1,
    rows: ["more DB_DOWN"],
  });
  expect(await gate([...times(90, fine), ...times(10, down)], times(15, down))).toMatchObject({ code: 1 });
});

test.each([
  ["a plain err", { level: 60, err: { type: "TypeError", message: "x is null" } }, "TypeError x is null"],
  [
    "an OpError without the serializer",
    { level: 50, err: { type: "OpError", code: "GONE", message: "Gone." } },
    "GONE Gone.",
  ],
  ["a line at the level of an error", { level: "error", message: "lost job 17" }, "lost job #"],
  ["a line at a custom level above that", { level: 55, msg: "lost job 17" }, "lost job #"],
  ["an error in Elastic's schema", { "log.level": "error", message: "lost job 17" }, "lost job #"],
  ["an error in OTLP", { severityText: "ERROR", body: "lost job 17" }, "lost job #"],
  [
    "a crash in Lambda",
    'ERROR\tInvoke Error \t{"errorType":"TypeError","errorMessage":"x is null"}',
    "TypeError x is null",
  ],
  ["a crash in plain text", "TypeError: x is not a function", "TypeError x is not a function"],
])("%s is no healthy traffic", async (_, line, named) => {
  expect(await gate([fine, down], [fine, down, line], "--severity", "warn")).toMatchObject({
    code: 1,
    rows: [`new (no record) ${named}`],
  });
});

test("an error without a record passes if it was there before, or is below the severity", async () => {
  const known = (id) => ({ level: 50, error: `no job ${id}` });
  expect(
    await gate([known(1)], [known(2), { level: 30, err: { message: "slow" } }], "--severity", "warn"),
  ).toMatchObject({ code: 0, rows: [] });
});

test.each([
  ["nothing readable", ["ready"], [], "has no line that is a JSON object"],
  [
    "an export that found nothing",
    [{ events: [], nextToken: "x" }, { hits: { hits: [] } }],
    [],
    "has no lines",
  ],
  ["little that is readable", [fine, ...times(9, "text")], [], "most lines of"],
  ["a newer record", [down, entry("X", [], { v: 2 })], [], "may be a record that could not be read"],
  ["a record that is cut off", [down, JSON.stringify(down).slice(0, 30)], [], "may be a record"],
  ["a line that journalctl left out", [down, { __CURSOR: "s", MESSAGE: null }], [], "export with --all"],
  [
    "pino-pretty's text",
    ["[12:00:00.000] INFO (7): ready", ` ${JSON.stringify(fine)}`],
    [],
    "could not be read whole",
  ],
  [
    "a crash without a time",
    [{ ...down, time: 1e12 }, "TypeError: x is null"],
    ["--since", "2001-01-01"],
    "has a crash",
  ],
  [
    "a side that --since empties",
    [{ ...down, time: start }],
    ["--since", "2025-01-01"],
    "before.log is left by the filters",
  ],
  [
    "a side that --line empties",
    [{ ...down, version: 2 }],
    ["--line", "version=2"],
    "before.log is left by the filters",
  ],
  ["a mistyped code", [down], ["--code", "DB_DWON"], "seem to be mistaken"],
])("with %s, the gate says that it cannot judge", async (_, after, flags, why) => {
  expect(await gate([{ ...down, time: 1e12 }], after, ...flags)).toMatchObject({
    code: 2,
    rows: [],
    stderr: expect.stringContaining(why),
  });
});

test("nor can it judge cut-off gzip, or text on both sides with no record to show where errors go", async () => {
  const cut = file("cut.gz", gzipSync(asLog([fine, down])).subarray(0, -4));
  expect((await optrace(["diff", cut, cut, "--fail"])).code).toBe(2);
  const text = [fine, ...times(9, "GET / 500")];
  expect(await gate(text, text)).toMatchObject({ code: 2 });
  expect(await gate([...text, down], text)).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/no error records in \S+after.log/),
  });
});

test("with --key, an error under that key that is no record is no healthy traffic", async () => {
  const plain = { level: 40, failure: { type: "TypeError", message: "x is null" } };
  expect(await gate([fine], [fine, plain], "--key", "failure")).toMatchObject({
    code: 1,
    rows: ["new (no record) TypeError x is null"],
  });
});

test.each([
  ["an undo", aftermaths.undo, "order.hold.undo failed: TypeError"],
  [
    "an undo in a record of 0.1",
    JSON.stringify(aftermaths.undo).replace('"failedCleanup":true', '"other":1'),
    "order.hold.undo failed: TypeError",
  ],
  ["a cleanup, as the failure itself", aftermaths.marked("failedCleanup"), "a cleanup failed"],
  ["a commit", aftermaths.marked("inDoubt"), "a commit got no answer"],
])("%s that starts to fail under a known failure fails the gate", async (_, line, named) => {
  expect(await gate([aftermaths.none], [line])).toMatchObject({ code: 1, rows: [`new NO_DOC ${named}`] });
});

test("an aftermath has no row if it is as it was, ends, comes with a new failure, or is another task's failure", async () => {
  const { none, undo, sibling } = aftermaths;
  const rows = async (...sides) => (await gate(...sides)).rows;
  expect(await rows([none, undo], [undo, undo, sibling])).toEqual([]);
  expect(await rows([undo], [none])).toEqual([]);
  expect(await rows([fine], [undo])).toEqual(["new NO_DOC"]);
  expect(await rows([...times(9, none), undo], times(10, undo))).toEqual([
    "more NO_DOC order.hold.undo failed: TypeError",
  ]);
});

test("--at splits one log, and allows for the length of each side", async () => {
  const at = (minute, line) => ({ ...line, time: start + minute * 60_000 });
  const steady = Array.from({ length: 60 }, (_, minute) => at(minute, down));
  const log = file("one.log", jsonLines([...steady, at(10, entry("NEW", []))]));
  expect(await answer("diff", "--at", "2025-03-01T12:10Z", log)).toEqual([
    { change: "new", before: 0, after: 1, code: "NEW", path: "" },
  ]);
  expect(await optrace(["diff", "--at", "2025-03-02", log])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("cannot compare"),
  });
  expect(await optrace(["diff", log])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("BEFORE and AFTER"),
  });
});
