// Where each driver shows a failed statement. Postgres gives a transaction up at its first failure, and then answers
// COMMIT with ROLLBACK, which most drivers take for a success. The body may have caught the failure in any way at all,
// so it is looked for under the body and not in its Result. Drivers are known by their shape.
// postgres.js rolls back by itself after a failure, so there only a ROLLBACK that the body sends is looked for.
import { isObject, read } from "../../safe-read.ts";
import type { Watch } from "./watch.ts";

const PROBE = "select 1";

const has = (holder: unknown, method: string): boolean => typeof read(holder, method) === "function";
const call = (holder: unknown, method: string, ...args: unknown[]): unknown =>
  Reflect.apply(read(holder, method) as () => unknown, holder, args);

/** The connection under an ORM's transaction; otherwise the transaction itself. */
function connectionOf(tx: unknown): unknown {
  const knex = read(tx, "isTransaction") === true && read(tx, "client");
  if (has(knex, "acquireConnection")) return call(knex, "acquireConnection");
  if (read(tx, "sequelize"))
    return has(tx, "getConnection") ? call(tx, "getConnection") : read(tx, "connection");
  const typeOrm = read(read(tx, "queryRunner") ?? tx, "databaseConnection");
  const drizzle = read(read(tx, "session"), "client");
  return typeOrm ?? drizzle ?? tx;
}

/** pg's client, whose socket tells of every error, a cursor's too. */
function watchPg(client: unknown, watch: Watch): void {
  const socket = read(client, "connection");
  let lastTag: unknown;
  const listeners: Record<string, (message: unknown) => void> = {
    errorMessage: (failure) => watch.failures.push(failure),
    commandComplete: (message) => (lastTag = read(message, "text")),
    // After a rollback to a savepoint the status is not idle.
    readyForQuery: (message) =>
      (watch.rolledBack ||= lastTag === "ROLLBACK" && read(message, "status") === "I"),
  };
  for (const [event, listener] of Object.entries(listeners)) {
    // Before the client's own, which may end the body's wait.
    call(socket, "prependListener", event, listener);
    watch.onStop(() => call(socket, "off", event, listener));
  }
  watch.needsProbe = () => watch.failures.length > 0 || read(client, "readyForQuery") === false;
  watch.probe = () => call(client, "query", PROBE);
}

/** PGlite, mysql2, and whatever else has a `query`. Only what fails with a SQLSTATE is sure to speak SQL. */
function watchQueries(connection: unknown, watch: Watch): void {
  watch.spyOnStatements(connection, ["query", "execute", "exec", "sql"]);
  watch.needsProbe = () =>
    watch.failures.some((failure) => /^(?=.*\d)[\dA-Z]{5}$/.test(String(read(failure, "code"))));
  watch.probe = () => call(connection, "query", PROBE);
}

async function watchKysely(tx: unknown, watch: Watch): Promise<void> {
  const connection = await call(
    call(tx, "getExecutor"),
    "provideConnection",
    async (given: unknown) => given,
  );
  let streamed = false;
  watch.spyOnStatements(connection, ["executeQuery"]);
  watch.spy(connection, "streamQuery", (stream, args) => ((streamed = true), stream(args)));
  watch.needsProbe = () => streamed || watch.failures.length > 0;
  watch.probe = () =>
    call(connection, "executeQuery", { sql: PROBE, parameters: [], query: { kind: "RawNode" } });
}

/** Prisma's connection is out of reach, and its promises start when they are awaited, so the body gets a stand-in. */
function prismaStandIn(target: object, watch: Watch, depth = 0): object {
  return new Proxy(target, {
    get(_, key): unknown {
      const value: unknown = Reflect.get(target, key);
      if (typeof key !== "string" || /^(_|constructor$)/.test(key)) return value;
      if (typeof value !== "function")
        return isObject(value) && !depth ? prismaStandIn(value, watch, 1) : value;
      return function (this: unknown, ...args: unknown[]): unknown {
        if (/^(then|catch|finally)$/.test(key)) {
          const statement = Promise.resolve(call(target, "then", (answer: unknown) => answer));
          watch.track(statement);
          return call(statement, key, ...args);
        }
        if (key.includes("Raw")) watch.noteStatement(args[0]);
        const made: unknown = Reflect.apply(value, this, args);
        return read(made, Symbol.toStringTag) === "PrismaPromise"
          ? prismaStandIn(made as object, watch, 1)
          : made;
      };
    },
  });
}

/** Sets the watch on a transaction, with no round trip. Gives, in a list since it may be a thenable, what the body gets. */
export async function watchTransaction<Tx>(tx: Tx, watch: Watch): Promise<[Tx]> {
  if (has(tx, "$queryRawUnsafe")) {
    watch.probe = () => call(tx, "$queryRawUnsafe", PROBE);
    // It answers every key as the transaction does.
    return [prismaStandIn(tx as object, watch) as Tx];
  }
  // Given an argument, it rejects the transaction (Knex) or may name a savepoint.
  for (const key of ["rollback", "abortTransaction"])
    watch.spy(tx, key, (rollBack, args) => ((watch.rolledBack ||= !args.length), rollBack(args)));

  if (has(tx, "getExecutor")) {
    await watchKysely(tx, watch);
    return [tx];
  }
  let connection = connectionOf(tx);
  if (connection instanceof Promise) connection = await connection;
  if (read(connection, "readyForQuery") !== undefined && has(read(connection, "connection"), "on"))
    watchPg(connection, watch);
  else if (has(connection, "query")) watchQueries(connection, watch);
  else if (typeof connection === "function" && has(connection, "unsafe")) {
    watch.spy(connection, "unsafe", (send, args) => (watch.noteStatement(args[0]), send(args)));
    // It is itself the tag of a template, and answers all else as before.
    const tag = new Proxy(connection, {
      apply: (target, self, args: unknown[]): unknown => (
        watch.noteStatement(args[0]),
        Reflect.apply(target, self, args)
      ),
    });
    if (connection === tx) return [tag as Tx];
  }
  return [tx];
}
