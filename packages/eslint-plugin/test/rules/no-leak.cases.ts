import { testRule } from "../support/cases.ts";
import { header, modules } from "../support/world.ts";

const says = (message: string): string => `defineError("A", { kind: "internal", message: ${message} })`;

testRule("no-leak", {
  modules,
  header: `${header}
    import type { ServerResponse } from "node:http";
    import type { Response as ExpressResponse } from "express";
    import type { FastifyInstance, FastifyReply } from "fastify";
    import type { Context } from "hono";
    import { HTTPException } from "hono/http-exception";
    import { define, describe } from "./barrel.js";
    declare const e: OpError, raw: ServerResponse, res: ExpressResponse, reply: FastifyReply, c: Context;
    import type { Boundary } from "optrace/hono";
    declare const app: FastifyInstance, edge: Boundary;`,
  valid: [
    `res.json(e);`,
    `res.status(500).json(toPublic(e));`,
    `res.json({ message: e.message, code: e.code });`,
    `res.json(toPublic(e.cause));`,
    `res.json({ code: toRecord(e).code });`,
    `res.json({ known: e.cause !== undefined, has: e.cause ? 1 : 0, also: e.cause && "yes" });`,
    `const charity = { cause: "trees" }; res.json(charity.cause);`,
    `const { cause } = { cause: "trees" }; res.json({ cause });`,
    `const both = { log: explain(e), body: toPublic(e) }; res.json(both.body);`,
    `console.error(explain(e)); res.sendStatus(500);`,
    `reply.log.error(toRecord(e)); reply.send(toPublic(e));`,
    `c.set("failure", explain(e));`,
    `res.on("finish", () => explain(e));`,
    `process.stderr.write(explainTree(e));`,
    `const queue = { send: use, json: use }; queue.send(toRecord(e)); queue.json(e.cause);`,
    `{ const explain = (error: OpError) => error.message; res.send(explain(e)); }`,
    `{ class Response { constructor(text: string) {} } new Response(explain(e)); }`,
    `new HTTPException(500, { message: e.message, cause: e.cause });`,
    `app.get("/", async () => toPublic(e));`,
    `app.get("/", async () => { const line = () => explain(e); use(line()); return {}; });`,
    `edge.handle(() => ok(toRecord(e)), (record, c) => c.text(record.code));`,
    `op("a", () => ok(explain(e)));`,
    `const forOperators = () => toRecord(e);`,
    says(`"Gone."`),
    says('`At most ${10 * 2} ` + "items."'),
    says(`TEXTS.gone`),
    says(`WIDE`),
    says(`flag ? "One." : "Other."`),
    says(`["Two", "words."].join(" ")`),
    "const MAX = 5; " + says("`At most ${MAX}.`"),
    `enum Text { Gone = "Gone." } ${says("Text.Gone")}`,
    `const make = (message: string) => ${says("message")}; make("One."); make("Other.");`,
    "Taken({ id }, { detail: `taken by ${id}` });",
    "use('A', { message: `${id}` });",
  ],
  invalid: [
    `res.send(«leak:explain(e)»);`,
    `res.status(500).json({ error: { tree: [«leak:explainTree(e)»] } });`,
    `res.json({ ...«leak:toRecord(e)» });`,
    `res.json(«leak:e.cause»);`,
    `res.json({ why: («leak:e.cause» as Error).message });`,
    `res.json(«leak:rootCause(e)»);`,
    `res.send(«leak:e.stack»);`,
    `res.send(«leak:new Error().cause»);`,
    `const { cause } = e; res.send(«leak:cause»);`,
    `const text = «leak:explain(e)»; const body = { text }; res.json(body); res.json(body);`,
    `res.json({ debug: flag ? «leak:explain(e)» : undefined });`,
    `res.json(«leak:toRecord(e)».message);`,
    `res.send(«leak:describe(e)».slice(0, 100));`,
    `raw.end(JSON.stringify(«leak:toRecord(e)»));`,
    `raw.setHeader("x-error", «leak:explain(e)»);`,
    `reply.code(500).send(«leak:toRecord(e)»);`,
    `app.get("/", async () => ({ error: «leak:explain(e)» }));`,
    `app.route({ method: "GET", url: "/", async handler() { return «leak:toRecord(e)»; } });`,
    "c.text(`failed: ${«leak:explain(e)»}`, 500);",
    `c.json({ error: String(«leak:e.cause») });`,
    `new HTTPException(500, { message: «leak:explain(e)» });`,
    `edge.handle(() => ok({ failures: [«leak:explain(e)»] }));`,
    `new Response("failed: " + «leak:explain(e)»);`,
    `Response.json(«leak:toRecord(e)», { status: 500 });`,
    says("«message:`No user ${id}.`»"),
    says(`«message:"No user " + id»`),
    says(`«message:String(e.cause)»`),
    says(`«message:process.env.DATABASE_URL!»`),
    `export const make = (text: string) => ${says("«message:text»")};`,
    `const make = (text: string) => ${says("«message:text»")}; make("One."); make(id);`,
    `const options = { kind: "internal" as const, message: «message:id» }; define("A", options);`,
  ],
});
