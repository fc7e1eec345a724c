import mysql from "mysql2/promise";
import { startMariadb } from "../../support/mariadb.ts";
import { MARKER, type Scenario } from "../support/sample.ts";
import type { Open } from "./client.ts";
import { mariadbConnector, mysql2 } from "./drivers.ts";
import { knex, sequelize } from "./orms.ts";
import { poolExhausted, scenariosOf, TABLES } from "./scenarios.ts";
import type { Server, Stage } from "./stage.ts";

const SETUP = [
  ...TABLES,
  "create user app, reader, guarded identified by 'another'",
  "create user crowded with max_user_connections -1",
  "grant all on app.* to app, reader, guarded, crowded",
  // The server is a replica to all but `app` and `root`.
  "grant read_only admin on *.* to app",
  "set global read_only = on",
];

export async function openMariadb(): Promise<Server & { stop(): Promise<void> }> {
  const { port, url, stop } = await startMariadb("--max-user-connections=100");
  const sessions = [await mysql.createConnection(url), await mysql.createConnection(url)];
  const [rival, watcher] = sessions.map(
    (session) =>
      async (sql: string, ...values: unknown[]) =>
        (await session.query(sql, values))[0],
  );
  for (const sql of ["create database app", "use app", ...SETUP]) await rival(sql);
  return {
    target: { host: "127.0.0.1", port, user: "app", database: "app", wait: 60_000 },
    rival,
    watcher,
    async stop() {
      for (const session of sessions) await session.end();
      await stop();
    },
  };
}

const sessions = (where: string): string => `select id from information_schema.processlist where ${where}`;

const SHARED: Scenario<Stage>[] = [
  ...scenariosOf({
    sleep: "select id from users where sleep(60) or email = ?",
    sleepers: sessions("state = 'User sleep'"),
    waiters:
      "select 1 as id from information_schema.global_status where variable_name = 'innodb_row_lock_current_waits' and variable_value > 0",
    kill: (id) => `kill ${id}`,
    shortLockWait: "set innodb_lock_wait_timeout = 0",
    shortStatement: "set max_statement_time = 0.05",
    snapshot: "set innodb_snapshot_isolation = on",
  }),
  {
    title: "a syntax error",
    kind: "internal",
    says: /error in your SQL syntax/,
    run: ({ using }) => using(({ query }) => query("select from where email = ?", MARKER)),
  },
  {
    title: "a number with a tail",
    kind: "invalid_argument",
    says: /Data truncated for column 'age'/,
    run: ({ using }) =>
      using(({ query }) => query("insert into users (id, email, age) values (9, 'a', ?)", `12${MARKER}`)),
  },
  {
    title: "a column with no default",
    kind: "invalid_argument",
    says: /'email' doesn't have a default/,
    run: ({ using }) => using(({ query }) => query("insert into users (id) values (9)")),
  },
];

export const ON_MARIADB: Record<string, [Open, Scenario<Stage>[]]> = {
  // Its pool has no timeout: it refuses at once, or waits without end.
  mysql2: [mysql2, [...SHARED, poolExhausted("unavailable")]],
  mariadb: [mariadbConnector, SHARED],
  Knex: [knex("mysql"), [...SHARED, poolExhausted("deadline_exceeded")]],
  Sequelize: [sequelize("mysql"), [...SHARED, poolExhausted("deadline_exceeded")]],
};
