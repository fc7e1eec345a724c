import { randomUUID } from "node:crypto";
import { PGlite } from "@electric-sql/pglite";
import { explore } from "optrace/testing";
import { pino } from "pino";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { send } from "./drive/client.ts";
import { breakDatabase, repairDatabase } from "./drive/outage.ts";
import { startVault } from "./server.ts";

const db = new PGlite();
const log = [];
const PLAN = { title: "Plan", content: "Ship it." };
/** SQL, a table or constraint, an Op or a stack frame. */
const INTERNALS =
  /select|insert|relation|constraint|violates|documents|shares|_key|\b(http|vault|share|repo)\.\w|\.ts:/i;
let vault, user, id;

/** Makes a request that must succeed, and gives its body. */
async function succeed(status, request, call) {
  const response = await send(vault.url, request, { user, ...call });
  const text = await response.text();
  expect(response.status, text).toBe(status);
  return text && JSON.parse(text);
}

/** Makes a request that must fail: safely for the client, and with one log line under the ID that the client got. */
async function fail(status, code, request, call) {
  const response = await send(vault.url, request, { user, ...call });
  const problem = await response.json();
  expect([response.status, problem.code]).toEqual([status, code]);
  expect(JSON.stringify([problem, ...response.headers])).not.toMatch(INTERNALS);
  const lines = log.splice(0);
  expect(lines).toMatchObject([{ reqId: problem.requestId, err: { code } }]);
  return { problem, ...lines[0] };
}

beforeAll(async () => {
  vault = await startVault(db, pino({}, { write: (line) => log.push(JSON.parse(line)) }));
});
beforeEach(async () => {
  user = randomUUID();
  ({ id } = await succeed(201, "POST /documents", { body: PLAN }));
});
afterEach(() => expect(log.splice(0), "lines that no failure accounts for").toEqual([]));
afterAll(() => vault.close());

test("a document is created, listed, read, updated and deleted", async () => {
  expect(await succeed(200, "GET /documents")).toEqual([{ id, owner: user, title: "Plan" }]);
  expect(await succeed(200, `GET /documents/${id}`)).toEqual({
    id,
    owner: user,
    ...PLAN,
    version: 1,
    readers: [],
  });
  const body = { title: "'); drop table x; -- 🙂", content: "x".repeat(10_000) };
  expect(await succeed(200, `PUT /documents/${id}`, { body })).toMatchObject({ ...body, version: 2 });
  await succeed(204, `DELETE /documents/${id}`);
  expect(await succeed(200, "GET /documents")).toEqual([]);
});

test("a reader may list and read, and nothing more", async () => {
  const reader = { user: randomUUID() };
  await succeed(201, `POST /documents/${id}/shares`, { body: { reader: reader.user } });
  expect(await succeed(200, "GET /documents", reader)).toMatchObject([{ id }]);
  expect(await succeed(200, `GET /documents/${id}`, reader)).toMatchObject(PLAN);
  await fail(403, "FORBIDDEN", `PUT /documents/${id}`, { ...reader, body: PLAN });
  await fail(403, "FORBIDDEN", `POST /documents/${id}/shares`, { ...reader, body: { reader: "third" } });
  await fail(403, "FORBIDDEN", `DELETE /documents/${id}`, reader);
  await succeed(204, `DELETE /documents/${id}`);
});

/** Every route, with a body that it takes. */
const routes = () => [
  ["POST /documents", { title: "New", content: "" }],
  ["GET /documents"],
  [`GET /documents/${id}`],
  [`GET /documents/${id}/preview`],
  [`PUT /documents/${id}`, PLAN],
  [`POST /documents/${id}/shares`, { reader: "colleague" }],
  [`DELETE /documents/${id}`],
];

describe("the client's faults", () => {
  test.each([undefined, "", "not a name"])("the user %j is refused on every route", async (user) => {
    for (const [request, body] of [...routes(), ["POST /documents/bulk-delete", { ids: [id] }]]) {
      const { err } = await fail(401, "UNAUTHENTICATED", request, { user, body });
      expect(err.ops.at(-1)).toBe("vault.authenticate");
    }
  });

  test.each([
    [
      "an empty title and oversized content",
      { title: " ", content: "x".repeat(10_001) },
      [["title"], ["content"]],
    ],
    ["text that Postgres cannot store", { title: "a\0", content: "\ud83d" }, [["title"], ["content"]]],
    ["broken JSON", '{"title":', [[]]],
    ["no body", undefined, [[]]],
    ["JSON that is no object", "null", [[]]],
  ])("%s is INVALID", async (_what, body, paths) => {
    const { problem, level } = await fail(400, "INVALID", "POST /documents", { body });
    expect([problem.fields.issues.map(({ path }) => path), level]).toEqual([paths, 30]);
  });

  test("a body over 1 MiB, and an unknown route", async () => {
    await fail(413, "HTTP_413", "POST /documents", { body: " ".repeat(2 ** 20 + 1) });
    await fail(404, "HTTP_404", "GET /nowhere");
  });

  test("sharing with oneself", async () => {
    const { err } = await fail(400, "INVALID", `POST /documents/${id}/shares`, { body: { reader: user } });
    expect(err.ops).toEqual(["http.share", "vault.share", "share.request"]);
  });

  test("someone else's document: only the log names its owner", async () => {
    const { problem, err } = await fail(403, "FORBIDDEN", `GET /documents/${id}`, { user: "stranger" });
    expect([problem.fields, err.fields]).toEqual([{ id }, { id, user: "stranger", owner: user }]);
  });

  test.each(["00000000-0000-4000-8000-000000000000", "no-uuid", "%00"])(
    "no document has the ID %s",
    async (id) => {
      const { err } = await fail(404, "DOCUMENT_NOT_FOUND", `GET /documents/${id}`);
      expect(err.ops).toEqual(["http.read", "vault.read", "repo.find"]);
    },
  );

  test("a duplicate title breaks a real constraint", async () => {
    const { err } = await fail(409, "DOCUMENT_CONFLICT", "POST /documents", { body: PLAN });
    expect(err.ops).toEqual(["http.create", "vault.create", "repo.insert"]);
    expect(err.tree[1].props).toMatchObject({ code: "23505", constraint: "documents_owner_title_key" });
    const other = await succeed(201, "POST /documents", { body: { ...PLAN, title: "Other" } });
    await fail(409, "DOCUMENT_CONFLICT", `PUT /documents/${other.id}`, { body: PLAN });
  });

  test("a duplicate share is rolled back", async () => {
    const share = [`POST /documents/${id}/shares`, { body: { reader: "colleague" } }];
    expect(await succeed(201, ...share)).toMatchObject({ version: 2, readers: ["colleague"] });
    const { err } = await fail(409, "SHARE_CONFLICT", ...share);
    expect(err.ops).toEqual(["http.share", "vault.share", "share.grant", "repo.addReader"]);
    expect(await succeed(200, `GET /documents/${id}`)).toMatchObject({ version: 2 });
  });
});

test("a bulk delete deletes what it can, and reports every failure", async () => {
  const theirs = await succeed(201, "POST /documents", { user: randomUUID(), body: PLAN });
  const body = { ids: [theirs.id, id, "missing", id] };
  const { problem, err } = await fail(403, "MULTIPLE", "POST /documents/bulk-delete", { body });
  expect(problem.errors).toMatchObject([
    { code: "FORBIDDEN", fields: { id: theirs.id } },
    { code: "DOCUMENT_NOT_FOUND", fields: { id: "missing" } },
  ]);
  expect(err.branches.map(({ ops }) => ops.at(-1))).toEqual(["vault.findOwn", "repo.find"]);
  expect(await succeed(200, "GET /documents")).toEqual([]);
  await succeed(204, "POST /documents/bulk-delete", { user: theirs.owner, body: { ids: [theirs.id] } });
  await fail(400, "INVALID", "POST /documents/bulk-delete", { body: { ids: Array(101).fill(id) } });
});

test("a preview turns two errors into answers", async () => {
  expect(await succeed(200, `GET /documents/${id}/preview`)).toEqual({ label: "Plan" });
  expect(await succeed(200, `GET /documents/${id}/preview`, { user: "stranger" })).toEqual({
    label: "A private document",
  });
  expect(await succeed(200, "GET /documents/missing/preview")).toEqual({ label: "A missing document" });
});

describe("under explore", () => {
  const NEW = { title: "New", content: "x" };
  const stateOf = async (owner) =>
    (
      await db.query(
        `select title, version, (select count(*) from shares where document_id = id) as readers
       from documents where owner = $1 order by title`,
        [owner],
      )
    ).rows.map(({ title, version, readers }) => `${title} v${version} r${readers}`);

  /** Each request, with every state that it may leave. The last is the one after a success. */
  test.each([
    ["POST /documents", () => NEW, [["A v1 r0", "B v1 r0", "New v1 r0"]]],
    ["GET /documents/:id", () => undefined, []],
    ["PUT /documents/:id", () => NEW, [["B v1 r0", "New v2 r0"]]],
    ["DELETE /documents/:id", () => undefined, [["B v1 r0"]]],
    ["POST /documents/:id/shares", () => ({ reader: "bo" }), [["A v2 r1", "B v1 r0"]]],
    ["POST /documents/bulk-delete", (ids) => ({ ids }), [["A v1 r0"], ["B v1 r0"], []]],
  ])(
    "whatever fails under %s, the answer is true and nothing is half done",
    async (request, bodyOf, changed) => {
      const states = [["A v1 r0", "B v1 r0"], ...changed];
      const { swallowed } = await explore(
        async () => {
          const user = randomUUID();
          const { rows } = await db.query(
            "insert into documents (owner, title, content) values ($1, 'A', ''), ($1, 'B', '') returning id",
            [user],
          );
          const ids = rows.map(({ id }) => id);
          const response = await send(vault.url, request.replace(":id", ids[0]), { user, body: bodyOf(ids) });
          await response.text();

          expect([response.status < 300 || response.status === 500, log.splice(0).length]).toEqual([
            true,
            response.ok ? 0 : 1,
          ]);
          expect(response.ok ? states.slice(-1) : states).toContainEqual(await stateOf(user));
        },
        { processWide: true, timeout: 20_000 },
      );
      expect(swallowed).toEqual([]);
    },
  );
});

describe("the database fails", () => {
  async function everyRouteFails(reason) {
    for (const [request, body] of routes()) {
      const { err, level } = await fail(500, "DATABASE_ERROR", request, { body });
      expect([level, err.ops.at(-1), err.message]).toEqual([
        50,
        expect.stringMatching(/^repo\./),
        expect.stringContaining(reason),
      ]);
    }
    await fail(500, "MULTIPLE", "POST /documents/bulk-delete", { body: { ids: [id] } });
  }

  test("and recovers with nothing lost", async () => {
    await breakDatabase(db);
    await everyRouteFails('relation "documents" does not exist').finally(() => repairDatabase(db));
    expect(await succeed(200, `GET /documents/${id}`)).toMatchObject({ ...PLAN, version: 1 });
  });

  test("on and off under load: each request is either done or logged", async () => {
    const shared = [];
    const failed = [];
    const shareMany = async (_, worker) => {
      for (let round = 0; round < 10; round++) {
        if (worker === 0) await (round % 2 ? repairDatabase(db) : breakDatabase(db));
        const reader = `reader-${worker}-${round}`;
        const answer = await (
          await send(vault.url, `POST /documents/${id}/shares`, { user, body: { reader } })
        ).json();
        if (answer.code) failed.push(`${answer.requestId} ${answer.code}`);
        else shared.push(reader);
      }
    };
    await Promise.all(Array.from({ length: 6 }, shareMany));
    expect(Math.min(shared.length, failed.length)).toBeGreaterThanOrEqual(5);
    expect(
      log
        .splice(0)
        .map(({ reqId }) => `${reqId} DATABASE_ERROR`)
        .sort(),
    ).toEqual(failed.sort());
    const { readers, version } = await succeed(200, `GET /documents/${id}`);
    expect([readers.sort(), version]).toEqual([shared.sort(), 1 + shared.length]);
  });

  // Last, since the database stays closed.
  test("for good, so that not even a transaction begins", async () => {
    await db.close();
    await everyRouteFails("closed");
  });
});
