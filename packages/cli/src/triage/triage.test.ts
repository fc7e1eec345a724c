import { fromRecord, join, toRecord } from "optrace";
import { expect, test } from "vitest";
import { answer, optrace, tempFiles } from "../../test/harness.ts";
import { length, simulate } from "../../test/incidents.ts";
import { aftermaths, awkward, entries, entry, jsonLines, start, tangled } from "../../test/sample.ts";

const file = tempFiles();
const triage = async (lines, ...flags) => answer("triage", file("app.log", jsonLines(lines)), ...flags);
const over = (count, line) =>
  Array.from({ length: count }, (_, n) => ({ time: start + n * 1000, reqId: `r-${n}`, ...line(n) }));

test("an incident is on the first screen: what broke, since when, for whom, and where", async () => {
  const { log, planted } = simulate(3, true);
  const { stdout } = await optrace(["triage"], { stdin: log, columns: 80, env: { NO_COLOR: "1" } });
  const screen = stdout.split("\n").slice(0, 24).join("\n");
  expect(screen).toMatch(
    /\n\nnew +UNEXPECTED in payments, the likely origin +·{14}[▁-█]{6}\n.*psp.authorize\n +TypeError: Cannot read/,
  );
  expect(screen).toContain(`${planted.requests} errors in ${planted.requests} requests`);
  expect(screen).toMatch(/version=2.4.0 100%, usually \d+%; hostname=payments-b 82%, usually \d+%/);
  expect(screen).toMatch(/rising +UPSTREAM in orders/);
  expect(screen).not.toContain("NO_ITEM");
  const began = Date.parse(`2025-03-01T${/began at (\S+)\./.exec(screen)[1]}Z`);
  expect(Math.abs(began - planted.at)).toBeLessThan(length / 100);
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
});

test("each branch and each cause is a failure, and a failed undo leads", async () => {
  const rows = await triage([...entries, ...tangled, tangled[2], "ready"]);
  expect(rows[0]).toMatchObject({
    code: "NO_DOC",
    kind: "not_found",
    severity: "error",
    path: "checkout.pay",
    cause: "NO_DOC",
    count: 2,
    requests: 1,
    first: "2025-03-01T12:09:10.002Z",
    last: "2025-03-01T12:09:10.002Z",
    change: "steady",
    standsOut: [],
    secondary: [
      { path: "checkout.hold.undo > stock.release", cause: "Error", detail: "pool exhausted", count: 2 },
    ],
  });
  expect(
    rows
      .filter((row) => row.code === "UNEXPECTED")
      .map((row) => `${row.path}: ${row.cause}`)
      .sort(),
  ).toEqual([
    "http.bulk > db.select: ECONNRESET",
    "http.bulk: RangeError",
    "http.read > db.select: ECONNRESET",
    "http.read > db.select: TypeError",
    "http.read > db.select: string",
  ]);
  expect(rows.slice(-2).map((row) => row.severity)).toEqual(["info", "info"]);
});

test.each([
  ["inDoubt", "a commit got no answer in 1"],
  ["failedCleanup", "an undo or cleanup failed in 1"],
])("one line marked %s among many makes its failure lead, and is the one to show", async (mark, said) => {
  const stdin = jsonLines(
    over(9000, (n) => (n === 77 ? aftermaths.marked(mark) : n % 3 ? entry("BUG", []) : aftermaths.none)),
  );
  const { stdout } = await optrace(["triage", "--limit", "1", "--key", "err"], { stdin });
  expect(stdout).toMatch(
    new RegExp(
      `1 failure may have left work half done.*NO_DOC.*${said} error, as in r-77.*show r-77 --key err\n$`,
      "s",
    ),
  );
});

test("a mark belongs to its own branch, and another task's failure is no failed cleanup", async () => {
  const members = [aftermaths.marked("inDoubt"), entries[0]].map(({ err }) => fromRecord(err).value);
  const rows = await triage([
    { err: toRecord(join(...members)) },
    { err: { ...aftermaths.sibling.err, code: "RACE" } },
    entry("BUG", []),
  ]);
  expect(rows.map(({ code, inDoubt, failedCleanup }) => `${code} ${inDoubt} ${failedCleanup}`)).toEqual([
    "NO_DOC 1 0",
    "BUG 0 0",
    "BAD_ZIP 0 0",
    "RACE 0 0",
  ]);
});

test("a crash in plain text is named", async () => {
  const { stderr } = await optrace(["triage"], { stdin: `${jsonLines(entries)}TypeError: x is null\n` });
  expect(stderr).toMatch(/1 error in plain text.*\n {2}1 × TypeError: x is null/);
});

test("in a log of errors alone, a rise is found against time, and a field stands out", async () => {
  const sku = (n) => (n >= 400 && n % 10 > 0 ? "lamp" : `item ${n % 7}`);
  const lines = over(600, (n) => entry("NO_STOCK", ["buy"], { fields: { sku: sku(n) } })).filter(
    (_, n) => n >= 400 || n % 8 === 0,
  );
  expect(await triage(lines)).toMatchObject([
    {
      change: "rising",
      standsOut: [{ key: "sku", value: "lamp", share: expect.closeTo(0.9, 1), baseline: 0 }],
    },
  ]);
});

test("a line from last year does not hide the change, and --at names one that is too faint to find", async () => {
  const lines = over(1000, (n) =>
    n >= 500 && n % 80 === 0 ? entry("FAINT", []) : n >= 900 && n % 2 ? entry("LOUD", []) : {},
  );
  const changes = async (...args) => (await triage(...args)).map((row) => `${row.code} ${row.change}`);
  expect(await changes([{ time: start - 3e10 }, ...lines])).toEqual(["LOUD new", "FAINT steady"]);
  expect(await changes(lines, "--at", "2025-03-01T12:08:20Z", "--code", "FAINT")).toEqual(["FAINT new"]);
  await expect(triage(lines, "--at", "2024-01-01")).rejects.toThrow("is outside the logs, which run from");
});

test("a caller that translates the failure is not the origin", async () => {
  const lines = over(20, () => ({})).flatMap((line) => [
    { ...line, service: "db", ...entry("LOCKED", ["query"]) },
    { ...line, time: line.time + 5, service: "api", ...entry("SAVE_FAILED", ["save"]) },
  ]);
  expect(await triage(lines)).toMatchObject([
    { code: "LOCKED", isOrigin: true, origin: null },
    { code: "SAVE_FAILED", isOrigin: false, origin: { code: "LOCKED", service: "db" } },
  ]);
});

test("without times or IDs it says so, and prints nothing that a terminal obeys", async () => {
  const stdin = jsonLines(
    awkward.map((text) => ({ service: text, ...entry(text, [text], { publicMessage: text }) })),
  );
  const { stdout } = await optrace(["triage"], { stdin });
  expect(stdout).toContain("No line has a time");
  expect(stdout).not.toMatch(/[^\P{Cc}\n]|[\u2028\u202e]|request/u);
});

test("an ID that would be read as a flag is not offered as a command", async () => {
  const screenFor = async (reqId) =>
    (await optrace(["triage"], { stdin: jsonLines([{ ...entry("BUG", []), reqId }]) })).stdout;
  expect(await screenFor("r-1")).toContain("optrace show r-1");
  expect(await screenFor("--key=x")).toMatch(/^(?!.*optrace show).*BUG/s);
});
