import { becomes, testRule, type Case } from "../support/cases.ts";
import { header, modules } from "../support/world.ts";

const caught = (body: string, binding = "thrown"): string => `try { use(); } catch (${binding}) { ${body} }`;
const handles = (body: string): string => `function f() { ${caught(body, "x: any")} }`;
const tells = (body: string): Case =>
  becomes(handles(body.replace("TEXT", "«leak:x.message»")), "toPublic(x).message");
const says = (message: string): string => `defineError("A", { kind: "internal", message: ${message} })`;

testRule("no-leak", {
  modules,
  header: `${header}
    import type { ServerResponse } from "node:http";
    import type { ErrorRequestHandler, Response as ExpressResponse } from "express";
    import type { FastifyInstance, FastifyReply } from "fastify";
    import type { Context } from "hono";
    import { HTTPException } from "hono/http-exception";
    import { fieldsOf, isOpError } from "optrace";
    import { echo, titleOf } from "./app.js";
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
    caught(`res.json(toPublic(thrown));`),
    caught(`if (isOpError(thrown)) res.json({ message: thrown.message, thrown });`),
    caught(`if (thrown instanceof Gone) res.send(thrown.message);`),
    caught(`if (thrown instanceof Missing) res.send(thrown.message);`),
    caught(`if (thrown.status < 500) res.send(thrown.message);`, "thrown: any"),
    caught(`res.status(500).json({ code: thrown.code });`, "thrown: any"),
    caught(`console.error((thrown as Error).stack); res.send("Failed.");`),
    caught(`if (thrown instanceof Missing) res.json({ error: String(thrown) });`),
    caught(`switch (thrown.name) { case "Invalid": res.send(thrown.message); }`, "thrown: any"),
    caught(`if (!thrown.expose) res.end(); else res.send(thrown.message);`, "thrown: any"),
    caught(`res.status(thrown.status).end();`, "thrown: any"),
    `app.setErrorHandler((thrown: Error, request, to) => { request.log.error(thrown.message); to.send("Failed."); });`,
    `legacy().mapErr((error) => res.send(error.message));`,
    `legacy().mapErr((error) => res.json(error instanceof Missing ? error.message : error));`,
    `err("No such user.").mapErr((text) => res.send(text)); err(new Error("No.")).mapErr(({ message }) => res.send(message));`,
    `err(new Error("No such user.")).match(use, (error) => res.send(error.message));`,
    caught(`if (typeof thrown === "number") res.json({ status: thrown });`),
    says(`titleOf(ids.length)`),
    `let text = "Failed."; res.send(text); text = explain(e);`,
    `const chat = { message: "hello", stack: [1], fields: {} }; res.json([chat.message, chat.stack, chat.fields]);`,
    `res.json({ id: Taken({ id }).fields.id });`,
    `res.json(toPublic(e).fields);`,
    `out(fieldsOf(e)); function out(fields: unknown) {}`,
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
    // The error is told apart, however the test is written.
    handles(`res.send(x.status >= 500 ? "Failed." : x.message);`),
    handles(`const status = x.status ?? 500; res.send(status < 500 ? x.message : "Failed.");`),
    handles(`const { statusCode = 500 } = x; res.send(statusCode === 500 ? "Failed." : x.message);`),
    handles(`if (!x.expose) throw x; res.send(x.message);`),
    handles(`if (x.code !== "LIMIT") { use(x); return; } res.send(x.message);`),
    handles(`if (!x.status || x.status >= 500) throw x; res.send(x.message);`),
    handles(`if (x.status === 400 || x.status === 404) res.send(x.message);`),
    handles(`res.send((x.expose && x.message) || "Failed.");`),
    `function f(state: any) { state.log = explain(e); res.json(state.body); }`,
    `const body: any = {}; res.json(body); body.log = explain(e);`,
    `async function act() { "use server"; try { await risky(); } catch (x) { return toPublic(x); } }`,
  ],
  invalid: [
    becomes(`res.send(«leak:explain(e)»);`, "toPublic(e).message"),
    becomes(`res.status(500).json({ error: { tree: [«leak:explainTree(e)»] } });`, "toPublic(e).message"),
    becomes(`res.json({ ...«leak:toRecord(e)» });`, "toPublic(e)"),
    `res.json(«leak:e.cause»);`,
    `res.json({ why: («leak:e.cause» as Error).message });`,
    `res.json(«leak:rootCause(e)»);`,
    `res.send(«leak:e.stack»);`,
    `res.send(«leak:new Error().cause»);`,
    `const { cause } = e; res.send(«leak:cause»);`,
    becomes(
      `const text = «leak:explain(e)»; const body = { text }; res.json(body); res.json(body);`,
      "toPublic(e).message",
    ),
    becomes(`res.json({ debug: flag ? «leak:explain(e)» : undefined });`, "toPublic(e).message"),
    `res.json(«leak:toRecord(e)».message);`,
    becomes(`res.send(«leak:describe(e)».slice(0, 100));`, "toPublic(e).message"),
    becomes(`raw.end(JSON.stringify(«leak:toRecord(e)»));`, "toPublic(e)"),
    becomes(`raw.setHeader("x-error", «leak:explain(e)»);`, "toPublic(e).message"),
    becomes(`reply.code(500).send(«leak:toRecord(e)»);`, "toPublic(e)"),
    becomes(`app.get("/", async () => ({ error: «leak:explain(e)» }));`, "toPublic(e).message"),
    becomes(
      `app.route({ method: "GET", url: "/", async handler() { return «leak:toRecord(e)»; } });`,
      "toPublic(e)",
    ),
    becomes("c.text(`failed: ${«leak:explain(e)»}`, 500);", "toPublic(e).message"),
    `c.json({ error: String(«leak:e.cause») });`,
    becomes(`new HTTPException(500, { message: «leak:explain(e)» });`, "toPublic(e).message"),
    becomes(`edge.handle(() => ok({ failures: [«leak:explain(e)»] }));`, "toPublic(e).message"),
    becomes(`new Response("failed: " + «leak:explain(e)»);`, "toPublic(e).message"),
    becomes(`Response.json(«leak:toRecord(e)», { status: 500 });`, "toPublic(e)"),
    becomes(caught(`res.json({ error: «leak:(thrown as Error).message» });`), "toPublic(thrown).message"),
    becomes(
      caught(`res.send(thrown instanceof Error ? «leak:thrown.message» : "Failed.");`),
      "toPublic(thrown).message",
    ),
    becomes(
      caught(`const failure = thrown as Missing; c.text(«leak:failure.message»);`),
      "toPublic(failure).message",
    ),
    becomes(
      caught(`if (thrown.expose) res.end(); else res.send(«leak:thrown.message»);`, "thrown: any"),
      "toPublic(thrown).message",
    ),
    caught(`res.send(«leak:thrown.stack»);`, "thrown: any"),
    caught(`if (thrown instanceof Missing) res.send(«leak:thrown.stack»);`),
    caught(`const { message } = thrown as Error; res.json({ why: «leak:message» });`),
    caught(`res.send(«leak:message»);`, "{ message }: any"),
    caught(`res.send(String(«caught:thrown»));`),
    caught("new Response(`failed: ${«caught:thrown»}`);"),
    caught(`res.json({ error: «caught:thrown» });`),
    becomes(`risky().catch((thrown) => res.send(«leak:thrown.message»));`, "toPublic(thrown).message"),
    becomes(
      `const last: ErrorRequestHandler = (thrown, _, to, next) => void to.send(«leak:thrown.message»);`,
      "toPublic(thrown).message",
    ),
    becomes(
      `app.setErrorHandler((thrown: Error, _, to) => to.send(«leak:thrown.message»));`,
      "toPublic(thrown).message",
    ),
    `ResultAsync.fromPromise(risky(), (thrown) => thrown).mapErr((error) => res.json(«caught:error»));`,
    says(`«message:echo(id)»`),
    becomes(
      caught(
        `let why = "Failed."; if (thrown instanceof Error) why = «leak:thrown.message»; res.json({ why });`,
      ),
      "toPublic(thrown).message",
    ),
    becomes(`res.json({ ...«leak:fieldsOf(e)» });`, "toPublic(e).fields"),
    becomes(`res.json(«leak:e.fields»);`, "toPublic(e).fields"),
    {
      bare: true,
      code: `import { explain } from "optrace"; new Response(«leak:explain(1)»);`,
      fixed: `import { toPublic, explain } from "optrace"; new Response(toPublic(1).message);`,
    },
    { bare: true, code: `import "neverthrow"; try {} catch (e: any) { new Response(«leak:e.message»); }` },
    says("«message:`No user ${id}.`»"),
    says(`«message:"No user " + id»`),
    says(`«message:String(e.cause)»`),
    says(`«message:process.env.DATABASE_URL!»`),
    `export const make = (text: string) => ${says("«message:text»")};`,
    `const make = (text: string) => ${says("«message:text»")}; make("One."); make(id);`,
    `const options = { kind: "internal" as const, message: «message:id» }; define("A", options);`,
    // A test that lets any error through.
    tells(`if (x.code !== "LIMIT") res.send(TEXT);`),
    tells(`if (x.status >= 500) res.send(TEXT);`),
    tells(`if (x.expose || flag) res.send(TEXT);`),
    tells(`if (x.code === "LIMIT") return; res.send(TEXT);`),
    tells(`const same = x as Error, { message: text } = x; if (same && text) res.send(TEXT);`),
    // Other ways into a response.
    tells(`const body: any = {}; if (flag) body.why = TEXT; res.json(body);`),
    handles(`res.json(«leak:x.stack».split("\\n").map((line: string) => line.trim()));`),
    `res.json([e].map((each) => «leak:each.stack»));`,
    becomes(
      `async function act() { "use server"; try { await risky(); } catch (x: any) { return { error: «leak:x.message» }; } }`,
      "toPublic(x).message",
    ),
  ],
});
