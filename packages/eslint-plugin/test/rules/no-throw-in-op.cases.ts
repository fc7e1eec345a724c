import { testRule, type Case } from "../support/cases.ts";
import { header, modules } from "../support/world.ts";

const THROW = "if (flag) «thrown:throw Gone();»";
const body = (statement: string): string => `() => { ${statement} return ok(1); }`;

/** `BODY` marks where a callback goes. */
const throwsIn = (place: string): Case => ({
  code: place.replace("BODY", body(THROW)),
  fixed: place.replace("BODY", body("if (flag) return err(Gone());")),
});

const importing = (before: string, after: string, op: string, err: string): Case => ({
  bare: true as const,
  code: `${before}\nimport { Gone } from "./app.js"; ${op}("a", () => { «thrown:throw Gone();» });`,
  fixed: `${after}\nimport { Gone } from "./app.js"; ${op}("a", () => { return ${err}(Gone()); });`,
});

testRule("no-throw-in-op", {
  modules,
  header,
  valid: [
    `op("a", () => err(Gone()));`,
    `op("a", () => { throw new Error("a bug"); });`,
    `op("a", () => { throw "text"; });`,
    `op("a", (e: any) => { throw e; });`,
    `op("a", (e: Gone | TypeError) => { throw e; });`,
    `op("a", () => { throw Unexpected(); });`,
    `op("a", () => { try { return parse(); } catch (e) { throw e; } });`,
    `op("a", () => { try { throw Gone(); } catch { return ok(1); } });`,
    `op("a", () => { try { ids.forEach(() => { throw Gone(); }); } catch {} return ok(1); });`,
    `op("a", () => ok(() => { throw Gone(); }));`,
    `op("a", () => { function later() { throw Gone(); } return ok(later); });`,
    `declare function rollBackOnThrow(work: () => void): Promise<void>;
     op("a", () => attempt(() => rollBackOnThrow(() => { throw Gone(); })));`,
    `op("a", () => ok(1), { fields: () => { throw Gone(); } });`,
    `op("a", () => ok(must(parse())));`,
    `const run = op("a", (name: string, later: () => void) => ok(1)); run("b", () => { throw Gone(); });`,
    `throw Gone();`,
    `import type { Boundary } from "optrace/hono"; declare const edge: Boundary; edge.handle(() => { throw Gone(); });`,
    `function start() { throw Gone(); }`,
    `const start = () => { throw Gone(); }; start();`,
    `parse().andThen(() => { throw Gone(); });`,
    `ids.forEach(() => { throw Gone(); });`,
    `function again(): void { ids.forEach(again); throw Gone(); }`,
    `transact((work: (tx: 1) => Promise<unknown>) => { throw Gone(); }, () => ok(1));`,
    `const mine = { step: use, go: use }; mine.step("a", () => { throw Gone(); }); mine.go(() => { throw Gone(); });`,
    `{ const op = use; op("a", () => { throw Gone(); }); }`,
    `{ class OpError extends Error {} op("a", () => { throw new OpError(); }); }`,
    `pipeline("p").step("s", () => ok(1), { undo: () => { throw Gone(); } });`,
    `op("a", function* () { yield* err(Gone()); return ok(1); });`,
    `op("a", () => attempt(risky, { otherwise: (cause) => Gone(undefined, { cause }) }));`,
    `op("a", () => { class Guard { check() { throw Gone(); } } return ok(new Guard()); });`,
    `op("a", () => { throw Gone(); }, { adopt: [Taken, Gone] });`,
    `const options = { adopt: [Gone] }; runOp("a", () => retry(() => { throw Gone(); }), options);`,
    `pipeline<() => void>("p").run(() => { throw Gone(); });`,
  ],
  invalid: [
    throwsIn(`runOp("a", BODY);`),
    throwsIn(`runOpSync("a", BODY, { adopt: [Taken] });`),
    throwsIn(`op("a", BODY);`),
    throwsIn(`op("a", async BODY);`),
    throwsIn(`opSync("a", BODY);`),
    throwsIn(`step("a", BODY);`),
    throwsIn(`pipeline("p").step("s", BODY);`),
    throwsIn(`pipeline("p").check("s", BODY);`),
    throwsIn(`pipeline("p").bind("s", BODY);`),
    throwsIn(`group([BODY]);`),
    throwsIn(`group({ first: BODY });`),
    throwsIn(`traverse(ids, BODY);`),
    throwsIn(`scope(BODY);`),
    throwsIn(`scope((s) => { s.go(BODY); return ok(); });`),
    throwsIn(`scope(({ defer }) => { defer(BODY); return ok(); });`),
    throwsIn(`retry(BODY);`),
    throwsIn(`withTimeout(5, BODY);`),
    throwsIn(`transact((work: (tx: 1) => Promise<unknown>) => work(1), BODY);`),
    throwsIn(`sticky().run(BODY);`),
    throwsIn(`const work = BODY; op("a", work);`),
    throwsIn(`op("a", () => parse().andThen(BODY));`),
    `op("a", () => parse().map(() => { «thrown:throw Gone();» }));`,
    {
      code: `op("a", work); async function* work() { const r = await save(); if (r.isErr()) «thrown:throw r.error;» return r; }`,
      fixed: `op("a", work); async function* work() { const r = await save(); if (r.isErr()) return err(r.error); return r; }`,
    },
    {
      code: `op("a", () => { try { «thrown:throw Gone()» } finally { use(); } });`,
      fixed: `op("a", () => { try { return err(Gone()); } finally { use(); } });`,
    },
    {
      bare: true,
      code: `import { op, TimedOut } from "optrace"; op("a", (err: 1) => { «thrown:throw TimedOut();» });`,
      fixed: `import { err as toErr, op, TimedOut } from "optrace"; op("a", (err: 1) => { return toErr(TimedOut()); });`,
    },
    importing(
      `import { op as named } from "optrace";`,
      `import { err, op as named } from "optrace";`,
      "named",
      "err",
    ),
    importing(`import * as o from "optrace";`, `import * as o from "optrace";`, "o.op", "o.err"),
    importing(
      `import { op, err as no } from "optrace";`,
      `import { op, err as no } from "optrace";`,
      "op",
      "no",
    ),
    importing(
      `import { operation } from "./barrel.js";`,
      `import { operation } from "./barrel.js";\nimport { err } from "optrace";`,
      "operation",
      "err",
    ),
    `op("a", () => parse().asyncAndThen(() => { «thrown:throw Gone();» }));`,
    `op("a", () => ok(ids.flatMap(() => { «thrown:throw Gone();» })));`,
    `op("a", (): ResultAsync<number, Gone> => { if (flag) «thrown:throw Gone();» return save(); });`,
  ],
});
