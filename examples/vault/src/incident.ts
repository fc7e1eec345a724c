// A small incident for `optrace triage`. The requests and failures are real; only the clock is made up.
import type { PGliteInterface as Database } from "@electric-sql/pglite";
import { destination, pino } from "pino";
import { type Call, send } from "./drive/client.ts";
import { startVault } from "./server.ts";

const REQUESTS = 240;
const START = Date.UTC(2026, 2, 1, 14);
const TENANTS = ["acme", "globex", "hooli"];

/** Logs an hour of requests. After 40 minutes a migration limits the length of documents, and acme's are long. */
export async function incident(db: Database, file: string): Promise<void> {
  // Requests are made one at a time, so every line belongs to this one.
  let [time, tenant] = [START, ""];
  const logger = pino(
    { base: { service: "vault" }, timestamp: () => `,"time":${time}`, mixin: () => ({ tenant }) },
    destination({ dest: file, mkdir: true, append: false, sync: true }),
  );
  const vault = await startVault(db, logger);

  /** The vault logs its failures. This adds what an access log would have of the rest. */
  async function request(route: string, body?: Call["body"], id = ""): Promise<{ id?: string }> {
    const response = await send(vault.url, route.replace(":id", id), { user: tenant, body });
    const [method, path] = route.split(" ");
    if (response.ok) logger.info({ method, route: path, status: response.status }, "request completed");
    return (await response.json()) as { id?: string }; // Every route here answers with an object.
  }

  for (let n = 0; n < REQUESTS; n++) {
    time = START + (n * 3_600_000) / REQUESTS;
    tenant = TENANTS[n % TENANTS.length] ?? "";
    if (n === (REQUESTS * 2) / 3)
      await db.exec("alter table documents add check (length(content) <= 100) not valid");
    const isLong = tenant === "acme" || n % 19 === 0;
    const { id } = await request("POST /documents", {
      title: `Note ${n}`,
      content: "word ".repeat(isLong ? 40 : 4),
    });
    if (n % 7 === 0) await request("GET /documents/:id", undefined, "00000000-0000-4000-8000-000000000000");
    if (id === undefined || n % 23 !== 0) continue;
    for (let twice = 0; twice < 2; twice++)
      await request("POST /documents/:id/shares", { reader: "auditor" }, id);
  }
  await vault.close();
}
