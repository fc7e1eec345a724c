import { describe, expect, test } from "vitest";
import { answer, optrace, tempFiles } from "../../test/harness.ts";
import { entries, entry, jsonLines } from "../../test/sample.ts";

const file = tempFiles();
const log = file("app.log", jsonLines(entries));

describe("query", () => {
  test.each([
    ["kind", "invalid_argument 3, unavailable 3, internal 1, not_found 1"],
    ["code", "BAD_ZIP 3, GEO_DOWN 2, MULTIPLE 1, NO_DOC 1, UNEXPECTED 1"],
    ["severity", "info 4, warn 3, error 1"],
    ["entry", "http.login 4, http.bulk 1, http.read 1, job.sync 1, null 1"],
    ["op --limit 4", "http.login 4, login.validate 4, geo.lookup 3, db.delete 1"],
    ["path --code MULTIPLE", "http.bulk > geo.lookup 1, http.bulk > vault.delete > db.delete 1"],
    ["field:zip", "null 5, 22434 2, Köln 日本 😀 1"],
    ["field:doc", "null 6, a 2, b 1"],
  ])("--by %s", async (flags, expected) => {
    const rows = await answer("query", log, "--by", ...flags.split(" "));
    expect(rows.map((row) => Object.values(row).map(String).join(" ")).join(", ")).toBe(expected);
  });

  test("JSON has the documented keys", async () => {
    expect(await answer("query", log, "--unexpected", "--by", "kind")).toEqual([
      { kind: "internal", count: 1 },
    ]);
    expect((await answer("query", log))[0]).toEqual({
      time: "2025-03-01T12:00:00.000Z",
      requestId: "r-0",
      code: "BAD_ZIP",
      kind: "invalid_argument",
      severity: "info",
      message: "http.login: login.validate: BAD_ZIP: No such zip.",
      ops: ["http.login", "login.validate"],
      fields: { zip: 22434 },
      branches: null,
    });
  });

  test("a table shows the latest 50 and says so; JSON has them all", async () => {
    const many = file(
      "many.log",
      jsonLines(
        Array.from({ length: 5000 }, (_, i) => ({ time: 5000 - i, reqId: `n${i}`, ...entry("X", []) })),
      ),
    );
    const { stdout, stderr } = await optrace(["query", many]);
    expect(stdout.match(/n\d+/g)).toEqual(Array.from({ length: 50 }, (_, i) => `n${49 - i}`));
    expect(stderr).toContain("the latest 50 of 5,000 errors");
    expect(await answer("query", many)).toHaveLength(5000);
  });
});

test("tree counts a join once at each node", async () => {
  expect(`\n${(await optrace(["tree", log])).stdout}`).toMatchInlineSnapshot(`
    "
    count  share  op                 ends in
        4  50.0%  http.login
        4  50.0%  └─ login.validate  BAD_ZIP 3
        1  12.5%     └─ geo.lookup   GEO_DOWN 1
        1  12.5%  (no Op)            NO_DOC 1
        1  12.5%  http.bulk
        1  12.5%  ├─ geo.lookup      GEO_DOWN 1
        1  12.5%  └─ vault.delete
        1  12.5%     └─ db.delete    NO_DOC 1
        1  12.5%  http.read
        1  12.5%  └─ db.select       UNEXPECTED 1
        1  12.5%  job.sync
        1  12.5%  └─ geo.lookup      GEO_DOWN 1
    "
  `);
  expect(await answer("tree", log, "--unexpected")).toEqual([
    { ops: ["http.read"], count: 1, share: 1, codes: [] },
    {
      ops: ["http.read", "db.select"],
      count: 1,
      share: 1,
      codes: [{ code: "UNEXPECTED", kind: "internal", count: 1 }],
    },
  ]);
});

test("impact names only the branches that passed through the Op", async () => {
  expect(await answer("impact", "db.*", log)).toEqual([
    { entry: "http.bulk", code: "NO_DOC", kind: "not_found", count: 1, share: 0.5 },
    { entry: "http.read", code: "UNEXPECTED", kind: "internal", count: 1, share: 0.5 },
  ]);
  expect(await optrace(["impact", "db", log])).toEqual({
    code: 0,
    stdout: "",
    stderr: 'optrace: no errors passed through db; a pattern matches whole names, as "db.*" does\n',
  });
});

describe("show", () => {
  test("gives the whole error", async () => {
    const { stdout } = await optrace(["show", "r-7", log]);
    expect(stdout).toMatch(
      /^2025-03-01T12:07:00.000Z {2}r-7 {2}error\nUNEXPECTED.*at db.select.*at http.read.*socket hang up/s,
    );
    expect(await answer("show", "r-8", log)).toEqual([
      { time: "2025-03-01T12:08:00.000Z", requestId: "r-8", record: entries[8].err },
    ]);
  });

  test("finds a numeric ID, and shows a record that the library refuses as it was logged", async () => {
    const { stdout, stderr } = await optrace(["show", "17"], {
      stdin: jsonLines([{ reqId: 17, ...entry("X", [], { kind: "odd" }) }]),
    });
    expect(stdout).toContain('"kind": "odd"');
    expect(stderr).toContain("shown as it was logged");
  });

  test("exits with 1 for an ID without an error", async () => {
    expect(await optrace(["show", "r-1", log])).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining('request ID "r-1"'),
    });
  });
});

describe("diff", () => {
  const side = (name, counts, traffic = 0) =>
    file(
      name,
      jsonLines(Object.entries(counts).flatMap(([id, n]) => Array(n).fill(entry(id[0], [...id.slice(1)])))) +
        "{}\n".repeat(traffic),
    );
  const before = side("before.log", { Aab: 10, Bab: 10, Cab: 1, Dab: 3 });

  test("finds what is new, much more frequent or gone", async () => {
    const after = side("after.log", { Aab: 19, Bab: 20, Cab: 4, Dac: 1 });
    expect(await answer("diff", before, after)).toEqual([
      { change: "new", before: 0, after: 1, code: "D", path: "a > c" },
      { change: "more", before: 10, after: 20, code: "B", path: "a > b" },
      { change: "gone", before: 3, after: 0, code: "D", path: "a > b" },
    ]);
    const gate = async (...flags) => (await optrace(["diff", before, after, "--fail", ...flags])).code;
    expect([await gate(), await gate("--code", "A"), await gate("--code", "A", "--factor", "1.5")]).toEqual([
      1, 0, 1,
    ]);
  });

  test("allows for more or less traffic", async () => {
    const usual = side("usual.log", { Aa: 100 }, 1000);
    expect(await answer("diff", usual, side("busy.log", { Aa: 500 }, 5000))).toEqual([]);
    expect(await answer("diff", usual, side("canary.log", { Aa: 50 }, 100))).toMatchObject([
      { change: "more" },
    ]);
  });

  test("the gate passes a healthy log, but not an empty one", async () => {
    expect((await optrace(["diff", before, side("healthy.log", {}, 3), "--fail"])).code).toBe(0);
    expect((await optrace(["diff", before, side("empty.log", {}), "--fail"])).code).toBe(2);
  });
});

describe("sql", () => {
  test("the view has the documented columns, and the filters narrow it", async () => {
    expect(await answer("sql", "SELECT * FROM errors;", log, "--where", "user.id=8")).toEqual([
      {
        time: "2025-03-01T12:05:00.000Z",
        request_id: "r-5",
        code: "GEO_DOWN",
        kind: "unavailable",
        severity: "warn",
        ops: ["job.sync", "geo.lookup"],
        entry: "job.sync",
        path: "job.sync > geo.lookup",
        message: entries[5].err.message,
        fields: { user: { id: 8 } },
        branches: null,
        record: entries[5].err,
        line: entries[5],
      },
    ]);
  });

  test("numbers are numbers, unless that would round them", async () => {
    const sql =
      "SELECT count(*) n, 1.5 d, 9007199254740993 big, 1.00000000000000000001 fine, [2::BIGINT] list FROM errors WHERE fields->>'zip' = '22434'";
    expect(await answer("sql", sql, log)).toEqual([
      { n: 2, d: 1.5, big: "9007199254740993", fine: "1.00000000000000000001", list: [2] },
    ]);
  });

  test.each([
    ["SELECT nope FROM errors", '"nope" not found'],
    ["SELECT CASE WHEN range < 900000 THEN range ELSE error('late') END FROM range(1000000)", "late"],
  ])("%s fails with its cause", async (sql, cause) => {
    expect(await optrace(["sql", sql, log, "--csv"])).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });

  test("no extension is fetched", async () => {
    const sql =
      "SELECT current_setting('autoinstall_known_extensions') i, current_setting('autoload_known_extensions') l";
    expect(await answer("sql", sql, log)).toEqual([{ i: false, l: false }]);
  });
});
