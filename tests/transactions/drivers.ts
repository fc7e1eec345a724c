// Each driver as a user sets it up: how it begins, inserts a row, nests a savepoint and ends.
import { PrismaPg } from "@prisma/adapter-pg";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { drizzle as drizzleOnPostgresJs } from "drizzle-orm/postgres-js";
import knex from "knex";
import { Kysely, PostgresDialect, sql as kyselySql } from "kysely";
import pg from "pg";
import postgres from "postgres";
import { Sequelize } from "sequelize";
import { DataSource } from "typeorm";
import { PrismaClient } from "./fixtures/generated/client.ts";

const ignore = () => {};
/** pg emits a lost connection as an event too, which would end the process if nobody listened. */
const poolOf = (url) =>
  new pg.Pool({ connectionString: url })
    .on("error", ignore)
    .on("connect", (client) => client.on("error", ignore));

export const viaDrizzle = (db, close) => ({
  begin: db.transaction.bind(db),
  insert: (tx, id) => tx.execute(drizzleSql`insert into notes values (${id})`),
  raw: (tx, text) => tx.execute(drizzleSql.raw(text)),
  savepoint: (tx) => tx.transaction.bind(tx),
  close,
});

export const DRIVERS = {
  pg(url) {
    const pool = poolOf(url);
    async function begin(work) {
      const client = await pool.connect();
      try {
        await client.query("begin");
        await work(client).catch(async (error) => {
          await client.query("rollback");
          throw error;
        });
        await client.query("commit");
      } finally {
        client.release();
      }
    }
    return {
      begin,
      insert: (tx, id) => tx.query("insert into notes values ($1)", [id]),
      close: () => pool.end(),
    };
  },
  Drizzle(url) {
    const pool = poolOf(url);
    return viaDrizzle(drizzle(pool), () => pool.end());
  },
  "Drizzle on postgres.js"(url) {
    const sql = postgres(url, { onnotice: ignore });
    return viaDrizzle(drizzleOnPostgresJs(sql), () => sql.end({ timeout: 0 }));
  },
  Knex(url) {
    const db = knex({ client: "pg", connection: url, log: { warn: ignore } });
    return {
      begin: db.transaction.bind(db),
      raw: (tx, text) => tx.raw(text),
      insert: (tx, id) => tx("notes").insert({ id }),
      savepoint: (tx) => tx.transaction.bind(tx),
      rollBack: (tx) => tx.rollback(),
      close: () => db.destroy(),
    };
  },
  Sequelize(url) {
    const db = new Sequelize(url, { logging: false, dialectModule: pg });
    return {
      begin: db.transaction.bind(db),
      insert: (transaction, id) => db.query("insert into notes values ($1)", { bind: [id], transaction }),
      raw: (transaction, text) => db.query(text, { transaction }),
      savepoint: (transaction) => (work) => db.transaction({ transaction }, work),
      rollBack: (tx) => tx.rollback(),
      close: () => db.close(),
    };
  },
  Kysely(url) {
    const db = new Kysely({ dialect: new PostgresDialect({ pool: poolOf(url) }) });
    return {
      begin: (work) => db.transaction().execute(work),
      raw: (tx, text) => kyselySql.raw(text).execute(tx),
      insert: (tx, id) => tx.withSchema("public").insertInto("notes").values({ id }).execute(),
      close: () => db.destroy(),
    };
  },
  async TypeORM(url) {
    const db = await new DataSource({
      type: "postgres",
      url,
      driver: pg,
      poolErrorHandler: ignore,
    }).initialize();
    return {
      begin: db.transaction.bind(db),
      insert: (tx, id) => tx.query("insert into notes values ($1)", [id]),
      savepoint: (tx) => tx.transaction.bind(tx),
      close: () => db.destroy(),
    };
  },
  "postgres.js"(url) {
    const sql = postgres(url, { onnotice: ignore });
    return {
      begin: sql.begin,
      insert: (tx, id) => tx`insert into notes values (${id})`,
      raw: (tx) => tx`ROLLBACK`,
      savepoint: (tx) => tx.savepoint,
      rollBack: (tx) => tx.rollback(),
      close: () => sql.end({ timeout: 0 }),
    };
  },
  Prisma(url) {
    const pool = poolOf(url);
    const db = new PrismaClient({ adapter: new PrismaPg(pool) });
    return {
      begin: (work) => db.$transaction(work, { maxWait: 60_000, timeout: 60_000 }),
      insert: (tx, id) => tx.notes.create({ data: { id } }),
      raw: (tx, text) => tx.$executeRawUnsafe(text),
      savepoint: (tx) => tx.$transaction.bind(tx),
      close: () => db.$disconnect().then(() => pool.end()),
    };
  },
};
