import "reflect-metadata";
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle as drizzleOver } from "drizzle-orm/node-postgres";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import knexFor from "knex";
import { Kysely, PostgresDialect, sql as kyselySql } from "kysely";
import { DataTypes, Sequelize } from "sequelize";
import { DataSource, EntitySchema } from "typeorm";
import { ignore } from "../support/sample.ts";
import { numbered, type Open, type Query, type Row, template } from "./client.ts";
import { mysqlAddress, pgPool } from "./drivers.ts";

type Dialect = "postgres" | "mysql";

export const kysely: Open = (target) => {
  const db = new Kysely<{ users: Row }>({ dialect: new PostgresDialect({ pool: pgPool(target) }) });
  const on =
    (executor: typeof db): Query =>
    (sql, ...values) =>
      kyselySql(template(sql), ...values).execute(executor);
  return {
    query: on(db),
    insert: (row) => db.insertInto("users").values(row).execute(),
    transaction: (body) => db.transaction().execute((tx) => body(on(tx))),
    close: () => db.destroy(),
  };
};

export const drizzle: Open = (target) => {
  const pool = pgPool(target);
  const db = drizzleOver(pool);
  const users = pgTable("users", { id: integer(), email: text(), age: integer(), team: integer() });
  const on =
    (executor: Pick<typeof db, "execute">): Query =>
    (sql, ...values) =>
      executor.execute(drizzleSql(template(sql), ...values));
  return {
    query: on(db),
    insert: (row) => db.insert(users).values(row),
    transaction: (body) => db.transaction((tx) => body(on(tx))),
    close: () => pool.end(),
  };
};

export const knex =
  (dialect: Dialect): Open =>
  (target) => {
    const { wait, ...address } = target;
    const db = knexFor({
      client: dialect === "mysql" ? "mysql2" : "pg",
      connection: dialect === "mysql" ? mysqlAddress(target) : address,
      pool: { min: 0, max: 1 },
      acquireConnectionTimeout: wait,
      log: { warn: ignore, error: ignore },
    });
    return {
      query: (sql, ...values) => db.raw(sql, values),
      insert: (row) => db("users").insert(row),
      transaction: (body) => db.transaction((tx) => body((sql, ...values) => tx.raw(sql, values))),
      close: () => db.destroy(),
    };
  };

export const typeorm: Open = async ({ user, wait, ...target }) => {
  const int = { type: "int", nullable: true } as const;
  const columns = {
    id: { type: "int", primary: true },
    email: { type: "text" },
    age: int,
    team: int,
  } as const;
  const users = new EntitySchema<Row>({ name: "users", columns });
  const db = await new DataSource({
    type: "postgres",
    ...target,
    username: user,
    entities: [users],
    poolSize: 1,
    connectTimeoutMS: wait,
    poolErrorHandler: ignore,
    extra: { onConnect: (client: NodeJS.EventEmitter) => void client.on("error", ignore) },
  }).initialize();
  return {
    query: (sql, ...values) => db.query(numbered(sql), values),
    insert: (row) => db.getRepository(users).insert(row),
    transaction: (body) => db.transaction((tx) => body((sql, ...values) => tx.query(numbered(sql), values))),
    close: () => db.destroy(),
  };
};

export const sequelize =
  (dialect: Dialect): Open =>
  (target) => {
    const { user, wait, ...address } = target;
    const db = new Sequelize({
      dialect,
      ...address,
      username: user,
      logging: false,
      pool: { max: 1, acquire: wait },
      dialectOptions:
        dialect === "mysql"
          ? { ...mysqlAddress(target), connectTimeout: wait }
          : { connectionTimeoutMillis: wait },
    });
    const { INTEGER, STRING } = DataTypes;
    const columns = { id: { type: INTEGER, primaryKey: true }, email: STRING, age: INTEGER, team: INTEGER };
    const users = db.define("users", columns, { timestamps: false });
    return {
      query: (sql, ...replacements) => db.query(sql, { replacements }),
      insert: (row) => users.create({ ...row }),
      transaction: (body) =>
        db.transaction((transaction) =>
          body((sql, ...replacements) => db.query(sql, { replacements, transaction })),
        ),
      close: () => db.close(),
    };
  };
