// The real driver's own retry. No command is sent: a transaction with no statement never reaches a server.
import { MongoClient, MongoServerError } from "mongodb";
import { attempt, defineError, explain, ok, transact } from "optrace";
import { afterAll, expect, test } from "vitest";
import { freePort } from "../support/server.ts";

const client = new MongoClient(`mongodb://127.0.0.1:${await freePort()}`);
afterAll(() => client.close());
const begin = (work) => client.startSession().withTransaction(work);

const Conflict = defineError("CONFLICT", { kind: "already_exists", message: "Conflict." });
const conflict = (errorLabels) => new MongoServerError({ message: "WriteConflict", code: 112, errorLabels });

test.each([undefined, { otherwise: (cause) => Conflict(undefined, { cause }) }])(
  "the driver sees its transient error, with the translations %o",
  async (translate) => {
    let calls = 0;
    const write = async () => (calls++ ? calls : Promise.reject(conflict(["TransientTransactionError"])));
    expect(await transact(begin, () => attempt(write, translate))).toEqual(ok(2));
  },
);

test("an error that the driver does not retry comes out as the body gave it", async () => {
  const translate = { otherwise: (cause) => Conflict(undefined, { cause }) };
  const { error } = await transact(begin, () => attempt(() => Promise.reject(conflict([])), translate));
  expect([error.code, error.stack.includes("secondary")]).toEqual(["CONFLICT", false]);
});

test("a body that aborts the transaction does not give Ok", async () => {
  const { error } = await transact(begin, async (session) => ok(await session.abortTransaction()));
  expect(explain(error)).toContain("the body rolled the transaction back");
});
