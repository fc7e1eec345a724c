import { writeFileSync } from "node:fs";
import pg from "pg";
import { startPostgres } from "../../support/postgres.ts";
import { MARKER, type Scenario } from "../support/sample.ts";
import { numbered, type Open } from "./client.ts";
import { nodePostgres, postgresJs } from "./drivers.ts";
import { drizzle, knex, kysely, sequelize, typeorm } from "./orms.ts";
import { prisma } from "./prisma.ts";
import { poolExhausted, scenariosOf, TABLES } from "./scenarios.ts";
import type { Server, Stage } from "./stage.ts";

const SETUP = [
  ...TABLES,
  "create role app login; create role reader login; create role crowded login connection limit 0",
  "create role guarded login password 'another'",
  "grant all on users, teams to public",
  "alter role app set deadlock_timeout = '10ms'",
  "alter role reader set default_transaction_read_only = on",
];

export async function openPostgres(): Promise<Server & { stop(): Promise<void> }> {
  // Only the library's session looks for deadlocks, so it is the one that is given up.
  const { port, url, stop } = await startPostgres({ deadlock_timeout: "10min" });
  const sessions = [new pg.Client(url), new pg.Client(url)];
  for (const session of sessions) await session.connect();
  const [rival, watcher] = sessions.map(
    (session) =>
      async (sql: string, ...values: unknown[]) =>
        (await session.query(numbered(sql), values)).rows,
  );
  for (const sql of SETUP) await rival(sql);
  const [{ hba_file }] = await rival("show hba_file");
  writeFileSync(hba_file, "host all guarded 127.0.0.1/32 scram-sha-256\nhost all all 127.0.0.1/32 trust\n");
  await rival("select pg_reload_conf()");
  return {
    target: { host: "127.0.0.1", port, user: "app", database: "postgres", wait: 60_000 },
    rival,
    watcher,
    async stop() {
      for (const session of sessions) await session.end();
      await stop();
    },
  };
}

const sessions = (where: string): string => `select pid as id from pg_stat_activity where ${where}`;

const SHARED: Scenario<Stage>[] = [
  ...scenariosOf({
    sleep: "select 1 from pg_sleep(60) where ? <> ''",
    sleepers: sessions("wait_event = 'PgSleep'"),
    waiters: sessions("wait_event_type = 'Lock'"),
    kill: (id) => `select pg_terminate_backend(${id})`,
    shortLockWait: "set local lock_timeout = 10",
    shortStatement: "set local statement_timeout = 50",
    snapshot: "set transaction isolation level repeatable read",
  }),
  {
    title: "a serialization failure at COMMIT",
    kind: "aborted",
    says: /could not serialize/,
    run: ({ using, rival }) =>
      using(({ transaction }) =>
        transaction(async (query) => {
          const skew = (id: number) =>
            `update users set age = (select count(age) from users) where id = ${id}`;
          await query("set transaction isolation level serializable");
          await query(skew(1));
          await rival(`begin isolation level serializable; ${skew(2)}; commit`);
        }),
      ),
  },
  {
    title: "a syntax error",
    kind: "internal",
    says: /syntax error/,
    run: ({ using }) => using(({ query }) => query("select from where email = ?", MARKER)),
  },
];

const POOLED = [...SHARED, poolExhausted("deadline_exceeded")];

const protocolBug: Scenario<Stage> = {
  title: "too few values for a statement",
  kind: "internal",
  says: /bind message supplies/,
  run: ({ using }) => using(({ query }) => query("select ?::text, ?::text", MARKER)),
};

export const ON_POSTGRES: Record<string, [Open, Scenario<Stage>[]]> = {
  pg: [nodePostgres, [...POOLED, protocolBug]],
  // Its pool waits without end, and it tries a crowded server again until its time to connect is up.
  "postgres.js": [
    (target) => postgresJs(target.user === "crowded" ? { ...target, wait: 3000 } : target),
    SHARED,
  ],
  Kysely: [kysely, POOLED],
  Drizzle: [drizzle, POOLED],
  Knex: [knex("postgres"), POOLED],
  TypeORM: [typeorm, [...POOLED, protocolBug]],
  Sequelize: [sequelize("postgres"), POOLED],
  Prisma: [prisma, POOLED],
};
