import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { numbered, type Open, type Query } from "./client.ts";
import { pgPool } from "./drivers.ts";

const suite = join(import.meta.dirname, "..");

/** Writes the client. Generating needs no schema engine, so none is downloaded. */
export function generatePrisma(): void {
  const env = { ...process.env, CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: "/bin/true" };
  const args = ["generate", "--no-hints", "--schema", "fixtures/prisma/schema.prisma"];
  execFileSync(join(suite, "node_modules/.bin/prisma"), args, { cwd: suite, env, stdio: "pipe" });
}

export const prisma: Open = (target) => {
  const { PrismaClient } = createRequire(import.meta.url)("../node_modules/.generated/prisma");
  const db = new PrismaClient({ adapter: new PrismaPg(pgPool(target), { disposeExternalPool: true }) });
  const on =
    (executor: typeof db): Query =>
    (sql, ...values) =>
      executor.$executeRawUnsafe(numbered(sql), ...values);
  return {
    query: on(db),
    insert: (data) => db.user.create({ data }),
    transaction: (body) =>
      db.$transaction((tx: typeof db) => body(on(tx)), { maxWait: 60_000, timeout: 60_000 }),
    close: () => db.$disconnect(),
  };
};
