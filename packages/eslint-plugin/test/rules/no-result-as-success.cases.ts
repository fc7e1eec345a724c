import { testRule, type Case } from "../support/cases.ts";
import { header, modules } from "../support/world.ts";

const action = (code: string): Case => ({
  bare: true,
  code: `"use server"; import { op, serializeResult } from "optrace"; import { load, save } from "./app.js"; ${code}`,
});

// The hosts that are known by their packages are in tests/lint, with their real types.
testRule("no-result-as-success", {
  modules,
  header: `${header}
    import type { Response as ExpressResponse } from "express";
    import type { FastifyInstance } from "fastify";
    import type { Context } from "hono";
    import * as E from "fp-ts/lib/Either.js";
    import { serializeResult } from "optrace";
    import type { Boundary } from "optrace/hono";
    declare const res: ExpressResponse, app: FastifyInstance, c: Context, edge: Boundary;
    type Begin = <T>(work: (tx: { rollback(): void }) => PromiseLike<T>) => Promise<T>;
    declare const db: { transaction: Begin; $transaction: Begin };
    declare const jobs: { every(name: string, work: (() => unknown) | { run: () => unknown }): void };`,
  valid: [
    `db.transaction(() => risky());`,
    `db.transaction(() => must(save()));`,
    `db.transaction(async () => { const r = await save(); if (r.isErr()) throw r.error; return r; });`,
    `db.transaction(async (tx) => { const r = await save(); if (r.isErr()) tx.rollback(); return r; });`,
    `transact(db.transaction, () => save());`,
    `transact((work) => db.transaction(work), () => save());`,
    `declare function withTransaction<T, F>(work: () => ResultAsync<T, F>): void; withTransaction(() => save());`,
    `async function inTransaction<T>(work: () => T) { const r: any = await work(); if (r.isErr?.()) use(); } inTransaction(save);`,
    `res.json(await save().unwrapOr(0));`,
    `res.json(serializeResult(await save()));`,
    `const r = await save(); if (r.isOk()) res.json(r.value); else res.json({ code: r.error.code });`,
    `const r = await save(); if (r.isOk()) res.json(r);`,
    `res.json({ saved: (await save()).isOk() });`,
    `declare const either: E.Either<string, 1>; res.json(either);`,
    `app.get("/", () => save().match(String, toPublic));`,
    `app.get("/", (_, reply) => save().map((n) => reply.send(n)).mapErr((e) => reply.send(e)));`,
    `edge.handle(() => save());`,
    `edge.answer(c, save().map((n) => ({ n, at: new Date(), list: [{ n }] })));`,
    `edge.answer(c, attempt(() => save()), (inner) => c.json(inner.isOk()));`,
    `interface Tree { children: Tree[] } declare const tree: Tree; edge.answer(c, ok(tree));`,
    `const queue = { send: use, process: use, query: use }; queue.send(parse()); queue.process(save); queue.query(save);`,
    `jobs.every("hour", () => save());`,
    { code: `jobs.every("hour", () => must(save()));`, options: { callees: ["every"] } },
    { code: `ids.every(() => parse());`, options: { callees: ["jobs.every"] } },
    action(`export async function a() { return serializeResult(await save()); }`),
    action(
      `async function own() { return save(); } export async function a() { return (await own()).isOk(); }`,
    ),
    `export async function a() { return save(); }`,
    `async function work(tx: { rollback(): void }) { const r = await save(); if (r.isErr()) tx.rollback(); return r; } db.transaction(work);`,
    `db.transaction((tx) => save().orTee(() => tx.rollback()));`,
    `const api = { get: () => must(save()) }; app.get("/", api.get);`,
    `res.json(ids.map((each) => parse(each).isOk()));`,
    action(`export type Save = typeof save;`),
  ],
  invalid: [
    `db.transaction(() => «transaction:save()»);`,
    `db.$transaction(async () => { await risky(); if (flag) return «transaction:err(Gone())»; return ok(1); });`,
    `db.transaction(() => «transaction:save().orTee(report)»);`,
    `db.transaction(«transaction:op("a", () => save())»);`,
    `const work = () => load(); db.transaction(«transaction:work»);`,
    `db.transaction(async () => «transaction:E.left("no")»);`,
    `const withTransaction = <T,>(work: () => Promise<T>) => db.transaction(work); withTransaction(«transaction:load»);`,
    `res.json(await «response:save()»);`,
    `const r = await save(); res.status(200).send({ data: { «response:r» } });`,
    `res.json(await «response:Promise.all(ids.map(save))»);`,
    `c.json(«response:parse()»);`,
    `new Response(JSON.stringify(«response:parse()»));`,
    `Response.json(«response:parse()»);`,
    `app.get("/", () => «response:save()»);`,
    `edge.handle(async () => ok({ saved: await «response:save()» }));`,
    `edge.answer(c, «body:attempt(() => save())»);`,
    `const all = op("all", async () => ok(await Promise.all(ids.map(save)))); edge.answer(c, «body:all()»);`,
    `const page = op("page", async function* () { return ok({ a: yield* save(), b: { c: save() } }); }); edge.handle(«body:page»);`,
    `declare const byId: Record<string, ReturnType<typeof parse>>; edge.answer(c, «body:ok(byId)»);`,
    `const both = () => ({ saved: save() }); edge.handle(«body:async function* () { yield* save(); return ok(both()); }»);`,
    { code: `jobs.every("hour", () => «callback:save()»);`, options: { callees: ["every"] } },
    { code: `jobs.every("hour", { run: «callback:save» });`, options: { callees: ["jobs.every"] } },
    action(`export async function a() { return «action:save()»; }`),
    action(`export const a = «action:op("a", () => save())»;`),
    action(`export default async () => «action:load()»;`),
    action(`const a = async () => save(); export { «action:a» };`),
    `async function a() { "use server"; return «action:save()»; }`,
    `db.transaction(() => { new AbortController().abort(); return «transaction:save()»; });`,
    `declare const tx: { rollback(): never }; db.transaction(() => «transaction:save().orTee(() => tx.rollback())»);`,
    `const api = { get: () => save() }; app.get("/", «response:api.get»);`,
    `res.json(ids.map((each) => ({ parsed: «response:parse(each)» })));`,
    `declare const Cron: (when: string) => MethodDecorator; class Jobs { @Cron("* * * * *") sweep() { return «job:save()»; } }`,
  ],
});
