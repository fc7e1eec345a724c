import mariadb from "mariadb";
import mysql from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import { ignore } from "../support/sample.ts";
import { byHand, numbered, type Open, type Target } from "./client.ts";

export function pgPool({ wait, ...target }: Target): pg.Pool {
  const pool = new pg.Pool({ ...target, max: 1, connectionTimeoutMillis: wait });
  return pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
}

/** MySQL's clients take a Unix socket under a key of its own. */
export const mysqlAddress = ({ host, port, user, password, database }: Target) => ({
  ...(host.startsWith("/") ? { socketPath: `${host}/mysqld.sock` } : { host, port }),
  user,
  password,
  database,
});

export const nodePostgres: Open = (target) => {
  const pool = pgPool(target);
  return {
    query: (sql, ...values) => pool.query(numbered(sql), values),
    async transaction(body) {
      const client = await pool.connect();
      await byHand(
        (sql, ...values) => client.query(numbered(sql), values),
        body,
        () => client.release(true),
      );
    },
    close: () => pool.end(),
  };
};

export const postgresJs: Open = ({ wait, ...target }) => {
  const db = postgres({ ...target, max: 1, connect_timeout: wait / 1000, onnotice: ignore });
  return {
    query: (sql, ...values) => db.unsafe(numbered(sql), values),
    transaction: (body) => db.begin((tx) => body((sql, ...values) => tx.unsafe(numbered(sql), values))),
    close: () => db.end({ timeout: 0 }),
  };
};

export const mysql2: Open = (target) => {
  const pool = mysql.createPool({
    ...mysqlAddress(target),
    connectionLimit: 1,
    waitForConnections: false,
    connectTimeout: target.wait,
  });
  return {
    query: (sql, ...values) => pool.query(sql, values),
    async transaction(body) {
      const connection = await pool.getConnection();
      await byHand(
        (sql, ...values) => connection.query(sql, values),
        body,
        () => connection.destroy(),
      );
    },
    close: () => pool.end(),
  };
};

/** With no pool, since its pool tries to connect again and again until its time is up. */
export const mariadbConnector: Open = async (target) => {
  const connection = await mariadb.createConnection({ ...mysqlAddress(target), connectTimeout: target.wait });
  connection.on("error", ignore);
  const query = (sql: string, ...values: unknown[]) => connection.query(sql, values);
  return { query, transaction: (body) => byHand(query, body, ignore), close: () => connection.end() };
};
