// After a deadlock MySQL has rolled back, and runs the statements that follow outside any transaction.
import knex from "knex";
import mysql from "mysql2/promise";
import { explain, isRetryable, ok, transact } from "optrace";
import { Sequelize } from "sequelize";
import { afterAll, expect, test } from "vitest";
import { startMariadb } from "../support/mariadb.ts";

const server = await startMariadb();
const root = await mysql.createConnection({
  host: "127.0.0.1",
  port: server.port,
  user: "root",
  multipleStatements: true,
});
await root.query("create database shop; use shop; create table stock (id int primary key, n int)");
const url = `mysql://root@127.0.0.1:${server.port}/shop`;

const pool = mysql.createPool(url);
const builder = knex({ client: "mysql2", connection: url });
const orm = new Sequelize(url, { logging: false });
afterAll(async () => {
  await Promise.all([root.end(), pool.end(), builder.destroy(), orm.close()]);
  await server.stop();
});

async function byHand(work) {
  const connection = await pool.getConnection();
  await connection.beginTransaction();
  await work(connection)
    .then(
      () => connection.commit(),
      (error) => connection.rollback().then(() => Promise.reject(error)),
    )
    .finally(() => connection.release());
}

const DRIVERS = [
  ["mysql2", byHand, (tx, sql) => tx.query(sql)],
  ["Knex", builder.transaction.bind(builder), (tx, sql) => tx.raw(sql)],
  ["Sequelize", orm.transaction.bind(orm), (transaction, sql) => orm.query(sql, { transaction })],
];
const reset = () => root.query("delete from stock; insert into stock values (1, 0), (2, 0)");
const total = async () => Number((await root.query("select sum(n) as n from stock"))[0][0].n);

test.each(DRIVERS)(
  "%s: of two that swallow a deadlock, only the one that committed is Ok",
  async (_, begin, run) => {
    await reset();
    const holding = [0, 1].map(() => {
      let open;
      return { held: new Promise((resolve) => (open = resolve)), open };
    });
    const bump = (tx, index) => run(tx, `update stock set n = n + 1 where id = ${index + 1}`);
    const results = await Promise.all(
      [0, 1].map((own) =>
        transact(begin, async (tx) => {
          await bump(tx, own);
          holding[own].open();
          await holding[1 - own].held;
          return ok(await bump(tx, 1 - own).catch(() => {}));
        }),
      ),
    );
    const failed = results.filter((result) => result.isErr());
    expect([failed.length, await total(), isRetryable(failed[0]?.error)]).toEqual([1, 2, true]);
    expect(explain(failed[0].error)).toMatch(/deadlock/i);
  },
);

test.each(DRIVERS)("%s: a swallowed duplicate key leaves the transaction alive", async (_, begin, run) => {
  await reset();
  const result = await transact(begin, async (tx) => {
    await run(tx, "update stock set n = 1");
    await run(tx, "insert into stock values (1, 0)").catch(() => {});
    return ok();
  });
  expect([result, await total()]).toEqual([ok(), 2]);
});
