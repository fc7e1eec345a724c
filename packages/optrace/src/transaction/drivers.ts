// How to send a statement through each driver's transaction, and where to see its statements. Drivers are known by shape.
import { hasMethod, isObject, read } from "../safe-read.ts";
import { call, type StatementLog } from "./statement-log.ts";

export interface Driver {
  /** Sends a statement inside the transaction. It is missing where we cannot. */
  send?: ((sql: string) => unknown) | undefined;
  dialect?: "postgres" | "mysql" | "sqlite" | undefined;
  /** True if we do not know that `send` reaches a database that has savepoints. */
  isGuess?: boolean;
  /** True if the database has already said so, which saves a round trip. */
  isAlive?: () => boolean;
  /** What the body gets in place of `tx`. */
  standIn?: unknown;
}

type Recognizer = (tx: object, log: StatementLog) => Driver | undefined | Promise<Driver | undefined>;

const at = (value: unknown, ...path: PropertyKey[]): unknown => path.reduce(read, value);

const SYNCHRONOUS =
  "optrace: transact cannot use a synchronous transaction, such as better-sqlite3's, which ends before the body runs";

/** pg's socket tells of every failure, a cursor's too, and of the transaction's status after each statement. */
const pg: Recognizer = (client, log) => {
  const socket = read(client, "connection");
  if (!("readyForQuery" in client) || !hasMethod(socket, "prependListener")) return undefined;
  let tag: unknown;
  const listeners: Record<string, (message: unknown) => void> = {
    errorMessage: (failure) => log.failed(failure),
    commandComplete: (message) => (tag = read(message, "text")),
    readyForQuery(message) {
      if (read(message, "status") === "I") log.succeeded(tag === "ROLLBACK" ? tag : "COMMIT");
    },
  };
  for (const [event, listener] of Object.entries(listeners)) {
    // Before the client's own, which may end the body's wait.
    call(socket, "prependListener", event, listener);
    log.onStop(() => call(socket, "off", event, listener));
  }
  const isAlive = (): boolean => client.readyForQuery === true && !log.failures.length && !log.endedBy;
  return { dialect: "postgres", send: (sql) => call(client, "query", sql), isAlive };
};

/** Each of mysql2's statements, a prepared one too, passes through `addCommand`. */
const mysql2: Recognizer = (given, log) => {
  const connection = [given, read(given, "connection")].find((each) => hasMethod(each, "addCommand"));
  if (!isObject(connection)) return undefined;
  log.patch(connection, ["addCommand"], (add, [command], logs) => {
    for (const each of logs) {
      const callback = read(command, "onResult");
      if (callback)
        Reflect.set(
          command as object,
          "onResult",
          each.logging(at(command, "statement", "query") ?? command, callback),
        );
      else call(command, "once", "end", () => each.succeeded());
    }
    return add(command);
  });
  return { dialect: "mysql", send: (sql) => call(call(connection, "promise"), "query", sql) };
};

/** An ORM is asked through its own API, which knows whether the connection is still the transaction's. */
async function orm(
  name: unknown,
  connection: unknown,
  log: StatementLog,
  send: Driver["send"],
): Promise<Driver> {
  const text = String(name);
  if (/mssql|sqlserver|oracle|spanner|mongo|sap|db2|snowflake|redshift/i.test(text)) return {};
  const isPostgres = /postgres|^pg|cockroach/i.test(text);
  const dialect = isPostgres
    ? "postgres"
    : /mysql|maria/i.test(text)
      ? "mysql"
      : /sqlite/i.test(text)
        ? "sqlite"
        : undefined;
  // SQLite's one connection is shared.
  const own = dialect !== "sqlite" && Object(connection) === connection ? (connection as object) : undefined;
  const native = own && ((await pg(own, log)) ?? (await mysql2(own, log)));
  if (own && !native) log.watch(own);
  return { ...native, dialect, send, isGuess: !dialect };
}

const knex: Recognizer = async (tx, log) => {
  const client = read(tx, "client");
  if (read(tx, "isTransaction") !== true || !hasMethod(client, "acquireConnection")) return undefined;
  return orm(read(client, "dialect"), await call(client, "acquireConnection"), log, (sql) =>
    call(tx, "raw", sql),
  );
};

const sequelize: Recognizer = (transaction, log) => {
  const db = read(transaction, "sequelize");
  if (!hasMethod(db, "query") || !hasMethod(transaction, "afterCommit")) return undefined;
  const connection = hasMethod(transaction, "getConnection")
    ? call(transaction, "getConnection")
    : read(transaction, "connection");
  const name = at(db, "dialect", "name") ?? at(db, "options", "dialect");
  return orm(name, connection, log, (sql) => call(db, "query", sql, { transaction }));
};

const typeOrm: Recognizer = (tx, log) => {
  const runner = read(tx, "queryRunner") ?? tx;
  if (read(runner, "isTransactionActive") !== true) return undefined;
  const name = at(read(runner, "dataSource") ?? read(runner, "connection"), "options", "type");
  return orm(name, read(runner, "databaseConnection"), log, (sql) => call(runner, "query", sql));
};

const drizzle: Recognizer = (tx, log) => {
  const name = at(tx, "dialect", "constructor", Symbol.for("drizzle:entityKind"));
  if (!name || !hasMethod(tx, "rollback")) return undefined;
  if (read(tx, "resultKind") === "sync") throw new TypeError(SYNCHRONOUS);
  return orm(name, at(tx, "session", "client"), log, (sql) =>
    call(tx, hasMethod(tx, "run") ? "run" : "execute", sql),
  );
};

const kysely: Recognizer = async (tx, log) => {
  if (read(tx, "isTransaction") !== true || !hasMethod(tx, "getExecutor")) return undefined;
  const executor = call(tx, "getExecutor");
  const connection = await call(executor, "provideConnection", async (given: unknown) => given);
  const adapter = read(executor, "adapter");
  return orm(
    read(adapter, "supportsOutput") ? "mssql" : at(adapter, "constructor", "name"),
    connection,
    log,
    (sql) => call(connection, "executeQuery", { sql, parameters: [], query: { kind: "RawNode" } }),
  );
};

const prisma: Recognizer = async (tx, log) => {
  if (!hasMethod(tx, "$executeRawUnsafe")) return undefined;
  const driver = await orm(read(tx, "_activeProvider"), undefined, log, (sql) =>
    call(tx, "$executeRawUnsafe", sql),
  );
  return { ...driver, standIn: log.standIn(tx, 1, true) };
};

/** MikroORM runs on a transaction of Knex, Kysely or MongoDB. */
const mikroOrm: Recognizer = (tx, log) =>
  hasMethod(tx, "getTransactionContext") ? driverOf(call(tx, "getTransactionContext"), log) : undefined;

const postgresJs: Recognizer = (tx, log) =>
  typeof tx === "function" && hasMethod(tx, "unsafe")
    ? {
        send: (sql) => call(tx, "unsafe", sql),
        standIn: log.standIn(tx),
        ...(hasMethod(tx, "typed") && { dialect: "postgres" }),
      }
    : undefined;

const slonik: Recognizer = (tx, log) => {
  if (!hasMethod(tx, "maybeOneFirst")) return undefined;
  const token = { type: Symbol.for("SLONIK_TOKEN_QUERY"), values: [] };
  const send = (sql: string): unknown => call(tx, "query", Object.freeze({ ...token, sql }));
  return { dialect: "postgres", send, standIn: log.standIn(tx, 0, true) };
};

const pgPromise: Recognizer = (tx, log) =>
  at(tx, "ctx", "inTransaction") === true
    ? { dialect: "postgres", send: (sql) => call(tx, "query", sql), standIn: log.standIn(tx, 0, true) }
    : undefined;

/** better-sqlite3, node:sqlite and bun:sqlite, under a `begin` that is written by hand. */
const sqlite: Recognizer = (db) => {
  const isOpen = read(db, "inTransaction") ?? read(db, "isTransaction");
  if (typeof isOpen !== "boolean" || !hasMethod(db, "prepare") || !hasMethod(db, "exec")) return undefined;
  if (!isOpen) throw new TypeError(SYNCHRONOUS);
  return { dialect: "sqlite", send: (sql) => call(db, "exec", sql) };
};

/** MongoDB refuses to commit after a failure. Only an abort by the body would pass for a success. */
const mongoDb: Recognizer = (session, log) => {
  if (!hasMethod(session, "abortTransaction")) return undefined;
  const send = (): void => {
    if (at(session, "transaction", "state") === "TRANSACTION_ABORTED") log.succeeded("ROLLBACK");
  };
  return { send };
};

/** PGlite, and the user's own wrapper, which other requests may share. A pool leads to no transaction. */
const anyQuery: Recognizer = (tx, log) =>
  hasMethod(tx, "query") && !hasMethod(tx, "getConnection")
    ? { send: (sql) => call(tx, "query", sql), isGuess: true, standIn: log.standIn(tx) }
    : undefined;

const RECOGNIZERS = [
  prisma,
  knex,
  kysely,
  drizzle,
  sequelize,
  typeOrm,
  mikroOrm,
  pg,
  mysql2,
  postgresJs,
  slonik,
  pgPromise,
  sqlite,
  mongoDb,
  anyQuery,
];

/** Finds the transaction's driver and starts the log, with no round trip. */
export async function driverOf(tx: unknown, log: StatementLog): Promise<Driver> {
  // A synchronous driver ends its transaction as soon as we wait for anything.
  await Promise.resolve();
  for (const recognize of isObject(tx) || typeof tx === "function" ? RECOGNIZERS : []) {
    const driver = await recognize(tx as object, log);
    if (driver) return driver;
  }
  return {};
}
