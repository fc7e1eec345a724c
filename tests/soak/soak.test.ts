import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { PGlite } from "@electric-sql/pglite";
import { must, ok, traverse } from "optrace";
import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { send } from "../../examples/vault/src/drive/client.ts";
import { breakDatabase, repairDatabase } from "../../examples/vault/src/drive/outage.ts";
import { startVault } from "../../examples/vault/src/server.ts";

const ROUND = 2000;

/** The client's `fetch` frees its responses through finalizers, and its timers lazily, so one collection is not enough. */
async function heapAfterCollecting() {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  for (let count = 0; count < 4; count++) {
    await sleep(400);
    collect();
  }
  return process.memoryUsage().heapUsed;
}

test(
  "under load, with the database failing on and off, each failure has one log line and memory stays flat",
  { timeout: 600_000 },
  async () => {
    const db = new PGlite();
    const logged = [];
    const vault = await startVault(db, pino({}, { write: (line) => logged.push(JSON.parse(line).reqId) }));
    onTestFinished(() => vault.close().then(() => db.close()));

    const plan = { user: "owner", body: { title: "Plan", content: "Ship it." } };
    const { id } = await (await send(vault.url, "POST /documents", plan)).json();
    const requests = [
      [`GET /documents/${id}`, { user: "owner" }],
      [`GET /documents/${id}`, { user: "stranger" }],
      ["POST /documents", plan],
      ["GET /documents", {}],
      [`POST /documents/${id}/shares`, { user: "owner", body: { reader: "colleague" } }],
      ["POST /documents/bulk-delete", { user: "stranger", body: { ids: [id, "none"] } }],
    ];

    async function round() {
      const failed = [];
      const statuses = new Set();
      async function one(n) {
        if (n % 250 === 0) await (n % 500 ? breakDatabase : repairDatabase)(db);
        const response = await send(vault.url, ...requests[n % requests.length]);
        const { requestId } = await response.json();
        if (!response.ok) failed.push(requestId);
        return ok(statuses.add(response.status));
      }
      await must(traverse(Array(ROUND).keys(), one, { limit: 16 }));
      expect([...statuses]).toEqual(expect.arrayContaining([200, 401, 403, 409, 500]));
      expect(new Set(failed).size).toBe(failed.length);
      expect(logged.splice(0).sort()).toEqual(failed.sort());
    }

    // The first rounds fill the engine's and the database's caches.
    for (let count = 0; count < 2; count++) await round();
    const before = await heapAfterCollecting();
    for (let count = 0; count < 4; count++) await round();
    const growth = ((await heapAfterCollecting()) - before) / (4 * ROUND);
    // In bytes a request. Keeping one request's record alive would cost several times as much.
    expect(growth).toBeLessThan(200);
  },
);
