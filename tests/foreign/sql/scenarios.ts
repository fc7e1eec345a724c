// The failures that PostgreSQL and MariaDB share.
import { tmpdir } from "node:os";
import { join } from "node:path";
import { throughProxy, withSilentServer } from "../support/proxy.ts";
import { closedPort, ignore, MARKER, type Scenario, until } from "../support/sample.ts";
import type { Client, Row } from "./client.ts";
import { insert, type Stage } from "./stage.ts";

export const TABLES = [
  "create table teams (id int primary key)",
  `create table users (id int primary key, email varchar(20) not null unique, age smallint check (age >= 0),
     team int, foreign key (team) references teams (id))`,
  "insert into teams values (1)",
  `insert into users values (1, '${MARKER}', 1, 1), (2, 'second', 1, 1)`,
];

/** How one server's SQL says what the scenarios need. */
export interface Dialect {
  /** Sleeps for a minute, with one value. */
  readonly sleep: string;
  /** The IDs of the sessions that run `sleep`, and of those that wait for a lock. */
  readonly sleepers: string;
  readonly waiters: string;
  readonly kill: (id: number) => string;
  /** Each of these sets up the rest of a transaction. */
  readonly shortLockWait: string;
  readonly shortStatement: string;
  readonly snapshot: string;
}

const EMAIL = `${MARKER}@a.test`;
const TOUCH = "update users set age = age + 1 where id = ? and email <> ?";

const refused = (
  title: string,
  kind: Scenario<Stage>["kind"],
  says: RegExp,
  row: Partial<Row>,
): Scenario<Stage> => ({
  title,
  kind,
  says,
  run: ({ using }) => using((client) => insert(client, { id: 9, email: EMAIL, ...row })),
});

/** Runs `use` while the rival's transaction holds the second user. */
async function whileLocked({ rival }: Stage, use: () => Promise<unknown>): Promise<void> {
  await rival("begin");
  try {
    // MariaDB gives up the transaction that has written less.
    await rival("insert into teams values (2), (3), (4), (5), (6), (7), (8), (9)");
    await rival(TOUCH, 2, "");
    await use();
  } finally {
    await rival("rollback");
  }
}

export function scenariosOf(dialect: Dialect): Scenario<Stage>[] {
  const idsOf = async ({ watcher }: Stage, sql: string): Promise<number[]> =>
    ((await watcher(sql)) as { id: number }[]).map(({ id }) => id);
  const killSleepers = async (stage: Stage): Promise<void> => {
    for (const id of await idsOf(stage, dialect.sleepers))
      await stage.watcher(dialect.kill(id)).then(ignore, ignore);
  };
  /** Does something to a query while the server runs it. */
  const interrupted = async (stage: Stage, client: Client, act: () => unknown): Promise<void> => {
    const query = Promise.resolve(client.query(dialect.sleep, EMAIL));
    query.catch(ignore);
    await until(async () => (await idsOf(stage, dialect.sleepers)).length);
    await act();
    await query.catch(ignore);
    await until(async () => (await killSleepers(stage), !(await idsOf(stage, dialect.sleepers)).length));
    await query;
  };
  const select = (client: Client) => client.query("select * from users where email = ?", EMAIL);

  return [
    refused("a unique key", "already_exists", /unique|duplicate/i, { email: MARKER }),
    refused("a primary key", "already_exists", /unique|duplicate/i, { id: 1 }),
    refused("a missing parent", "failed_precondition", /foreign key/i, { team: 7 }),
    refused("a null", "invalid_argument", /null/i, { email: null }),
    refused("a check", "invalid_argument", /constraint/i, { age: -1 }),
    refused("a text that is too long", "invalid_argument", /too long/, { email: EMAIL.repeat(3) }),
    refused("a number out of range", "invalid_argument", /out of range/i, { age: 70_000 }),
    {
      title: "a parent that is in use",
      kind: "failed_precondition",
      says: /foreign key/i,
      run: ({ using }) => using(({ query }) => query("delete from teams")),
    },
    {
      title: "a text for a number",
      kind: "invalid_argument",
      says: /invalid input|incorrect integer/i,
      run: ({ using }) =>
        using(({ query }) =>
          query("update users set age = cast(concat(cast(? as char(20)), '') as integer)", MARKER),
        ),
    },
    {
      title: "a missing table",
      kind: "internal",
      says: /nothing\S* does(n't| not) exist/,
      run: ({ using }) => using(({ query }) => query("select * from nothing where email = ?", EMAIL)),
    },
    {
      title: "a deadlock",
      kind: "aborted",
      says: /deadlock/i,
      run: (stage) =>
        whileLocked(stage, () =>
          stage.using(({ transaction }) =>
            transaction(async (query) => {
              await query(TOUCH, 1, EMAIL);
              stage.rival(TOUCH, 1, "").then(ignore, ignore);
              await until(async () => (await idsOf(stage, dialect.waiters)).length);
              await query(TOUCH, 2, EMAIL);
            }),
          ),
        ),
    },
    {
      title: "a lock that is not given in time",
      kind: "aborted",
      says: /lock (wait )?timeout/i,
      run: (stage) =>
        whileLocked(stage, () =>
          stage.using(({ transaction }) =>
            transaction(async (query) => {
              await query(dialect.shortLockWait);
              await query(TOUCH, 2, EMAIL);
            }),
          ),
        ),
    },
    {
      title: "a row that changed since the snapshot",
      kind: "aborted",
      says: /could not serialize|Record has changed/,
      run: ({ using, rival }) =>
        using(({ transaction }) =>
          transaction(async (query) => {
            await query(dialect.snapshot);
            await query("select * from users");
            await rival(TOUCH, 1, "");
            await query(TOUCH, 1, EMAIL);
          }),
        ),
    },
    {
      title: "a statement's timeout",
      kind: "deadline_exceeded",
      says: /statement timeout|max_statement_time/,
      run: ({ using }) =>
        using(({ transaction }) =>
          transaction(async (query) => {
            await query(dialect.shortStatement);
            await query(dialect.sleep, EMAIL);
          }),
        ),
    },
    {
      title: "a session that is killed",
      kind: "unavailable",
      says: /terminat|killed|closed|ECONNRESET/i,
      run: (stage) => stage.using((client) => interrupted(stage, client, () => killSleepers(stage))),
    },
    {
      title: "a server that dies in a query",
      kind: "unavailable",
      says: /terminated|closed|ECONNRESET/i,
      run: (stage) =>
        throughProxy(stage.target.port, (port, cut) =>
          stage.using((client) => interrupted(stage, client, cut), { port }),
        ),
    },
    {
      title: "a read-only replica",
      kind: "unavailable",
      says: /read-only/,
      run: ({ using }) => using((client) => insert(client, { id: 9, email: EMAIL }), { user: "reader" }),
    },
    {
      title: "too many connections",
      kind: "unavailable",
      says: /too many|max_user_connections/i,
      run: ({ using }) => using(select, { user: "crowded" }),
    },
    {
      title: "a wrong password",
      kind: "internal",
      says: /authentication failed|Access denied/i,
      run: ({ using }) => using(select, { user: "guarded", password: MARKER }),
    },
    {
      title: "a server that is down",
      kind: "unavailable",
      says: /ECONNREFUSED|Can't reach/,
      run: async ({ using }) => using(select, { port: await closedPort() }),
    },
    {
      title: "a server that is down on a Unix socket",
      kind: "unavailable",
      says: /ENOENT/,
      run: ({ using }) => using(select, { host: join(tmpdir(), "optrace-no-such-folder") }),
    },
    {
      title: "a server that does not answer",
      kind: "deadline_exceeded",
      says: /timeout|ETIMEDOUT/i,
      run: ({ using }) => withSilentServer((port) => using(select, { port, wait: 50 })),
    },
  ];
}

/** The pool's only connection is in a transaction. On a slow machine even the first may not come in time, with the same Kind. */
export const poolExhausted = (kind: Scenario<Stage>["kind"]): Scenario<Stage> => ({
  title: "an exhausted pool",
  kind,
  says: /timeout|No connections/i,
  run: ({ using }) =>
    using((client) => client.transaction(async () => client.query("select ?", EMAIL)), { wait: 500 }),
});
