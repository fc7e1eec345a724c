import { randomUUID } from "node:crypto";
import { PGlite } from "@electric-sql/pglite";
import { explore } from "optrace/testing";
import { afterAll, expect, test } from "vitest";
import { send } from "./drive/client.ts";
import { startVault } from "./server.ts";

const db = new PGlite();
const log = [];
const vault = await startVault(db, { error: (line) => log.push(line) });
afterAll(() => vault.close());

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
