// The lint rules against the real types of the hosts that they know, and against optrace's boundaries.
import { becomes, testRule } from "../../packages/eslint-plugin/test/support/cases.ts";
import { header, modules } from "../../packages/eslint-plugin/test/support/world.ts";

const world = { modules, folder: import.meta.dirname };

const boundaries = `${header}
  import type { Boundary } from "optrace/boundary";
  import type { Boundary as Nest } from "optrace/nest";
  import type { Boundary as Next } from "optrace/next";
  import type { Boundary as Trpc } from "optrace/trpc";
  declare const { run }: Boundary, nest: Nest, next: Next, trpc: Trpc;`;

/** Each hands `WORK` to a host, with the message that a Result there gets. */
const HOSTS = [
  ["transaction", `declare const db: import("kysely").Kysely<object>; db.transaction().execute(WORK);`],
  ["transaction", `declare const db: import("knex").Knex; db.transaction(WORK);`],
  [
    "transaction",
    `declare const db: import("drizzle-orm/postgres-js").PostgresJsDatabase; db.transaction(WORK);`,
  ],
  ["transaction", `declare const sql: import("postgres").Sql; sql.begin(WORK);`],
  ["transaction", `import type pgp from "pg-promise"; declare const db: pgp.IDatabase<object>; db.tx(WORK);`],
  ["transaction", `declare const db: import("sequelize").Sequelize; db.transaction({}, WORK);`],
  ["transaction", `declare const session: import("mongodb").ClientSession; session.withTransaction(WORK);`],
  ["resolver", `import { initTRPC } from "@trpc/server"; initTRPC.create().procedure.query(WORK);`],
  [
    "resolver",
    `import { initTRPC } from "@trpc/server"; initTRPC.create().procedure.input(String).mutation(WORK);`,
  ],
  ["job", `import { Worker } from "bullmq"; new Worker("mail", WORK, { connection: {} });`],
  ["job", `import Queue from "bull"; new Queue("mail").process(WORK);`],
  ["job", `import Queue from "bee-queue"; new Queue("mail").process(WORK);`],
  ["job", `import { PgBoss } from "pg-boss"; new PgBoss("").work("mail", WORK);`],
  ["job", `import type { Agenda } from "agenda"; declare const agenda: Agenda; agenda.define("mail", WORK);`],
  ["job", `import type { Handler } from "aws-lambda"; export const handler: Handler = WORK;`],
] as const;

const controller = (method: string, before = ""): string =>
  `import { Controller, Get, Post, UseInterceptors } from "@nestjs/common"; declare class Cache { intercept(): never }
   ${before} @Controller("users") class Users { ${method} }`;

const processor = (body: string): string =>
  `declare const Processor: (queue: string) => ClassDecorator; @Processor("mail") class Mail { process() { return ${body}; } }`;

testRule("no-result-as-success", {
  ...world,
  header: boundaries,
  valid: [
    ...HOSTS.map(([, code]) => code.replace("WORK", "async () => run(save())")),
    controller(`@Get() find() { return run(save()); }`),
    controller(`helper() { return save(); }`),
    controller(`@Get() find() { return save(); }`, `@UseInterceptors(nest.interceptor)`),
    controller(`@UseInterceptors(ours) @Get() find() { return save(); }`, `const ours = nest.interceptor;`),
    { code: controller(`@Get() find() { return save(); }`), options: { nestInterceptor: true } },
    processor("run(save())"),
    `import { initTRPC } from "@trpc/server"; initTRPC.create().procedure.query(() => trpc.run(save()));`,
    {
      bare: true,
      code: `"use server"; import { save } from "./app.js"; declare const next: import("optrace/next").Boundary;
        export const a = next.action(() => save());`,
    },
  ],
  invalid: [
    ...HOSTS.map(([id, code]) => code.replace("WORK", `async () => «${id}:save()»`)),
    controller(`@Get() find() { return «controller:save()»; }`),
    controller(`@Post() async make() { return await «controller:load()»; }`, `@UseInterceptors(Cache)`),
    processor("«job:save()»"),
    `next.route(async () => ok({ saved: await «response:save()» }));`,
  ],
});

testRule("must-use-result", {
  ...world,
  header: boundaries,
  valid: [
    `await run(save()); await run(() => save()); await trpc.run(load());`,
    `use(next.action(() => save()), next.route(() => save()));`,
    `await next.load(save());`,
  ],
  invalid: [
    becomes(`await run(async function* () { «forgottenYield:save()»; return ok(); });`, "yield* save()"),
    becomes(`next.action(async function* () { «forgottenYield:save()»; return ok(); });`, "yield* save()"),
  ],
});

testRule("no-log-and-return", {
  ...world,
  header: boundaries,
  valid: [
    `const f = () => run(save());`,
    `const f = () => run(save().orTee(console.error).orElse(() => ok(0)));`,
    `async function f() { const r = await save(); if (r.isErr()) return console.error(r.error); await run(r); }`,
    `const f = () => pipeline<unknown>("p").run(save().orTee(console.error));`,
  ],
  invalid: [
    `await run(save().orTee(«twice:console.error»));`,
    `await trpc.run(() => save().orTee(«twice:console.error»));`,
    `async function f() { const r = await save(); if (r.isErr()) «twice:console.error(r.error)»; await run(r); }`,
    `next.action(() => save().orTee(«twice:console.error»));`,
  ],
});

testRule("no-throw-in-op", {
  ...world,
  header: boundaries,
  valid: [`run(() => { throw Gone(); });`, `next.action(() => { throw Gone(); });`],
  invalid: [becomes(`run(runOp("a", () => { «thrown:throw Gone();» }));`, "return err(Gone());")],
});

const failing = (exception: string): string =>
  `import { BadRequestException } from "@nestjs/common"; import { TRPCError } from "@trpc/server";
   try { use(); } catch (e: any) { throw ${exception}; }`;

testRule("no-leak", {
  ...world,
  header: boundaries,
  valid: [
    `run(() => ok(explain(id)));`,
    `next.route(() => ok(toRecord(id)), () => new Response());`,
    failing(`new BadRequestException("Bad.", { cause: e })`),
    failing(`new (class extends BadRequestException { constructor(_: unknown) { super(); } })(e)`),
    failing(`new TRPCError({ code: "BAD_REQUEST", cause: e })`),
    controller(`helper() { return explain(id); }`),
  ],
  invalid: [
    becomes(failing(`new BadRequestException(«leak:e.message»)`), "toPublic(e).message"),
    becomes(
      failing(`new TRPCError({ code: "BAD_REQUEST", message: «leak:e.message» })`),
      "toPublic(e).message",
    ),
    becomes(controller(`@Get() find() { return «leak:explain(id)»; }`), "toPublic(id).message"),
    becomes(`next.action(() => ok(«leak:toRecord(id)»));`, "toPublic(id)"),
    becomes(`next.route(() => ok({ why: «leak:explain(id)» }));`, "toPublic(id).message"),
  ],
});
