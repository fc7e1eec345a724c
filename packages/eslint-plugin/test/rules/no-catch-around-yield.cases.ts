import { testRule } from "../support/cases.ts";
import { header, modules } from "../support/world.ts";

const tries = (block: string, handler: string, keyword = "catch"): string =>
  `op("a", async function* () { try { ${block} } ${keyword} (e) { ${handler} } return ok(0); });`;
const misses = (block: string, handler: string): string => tries(block, handler, "«unseen:catch»");

testRule("no-catch-around-yield", {
  modules,
  header: `${header}
    import { safeTry } from "neverthrow";
    declare const tx: { commit(): Promise<void>; rollback(): Promise<void> };`,
  valid: [
    `op("a", async function* () { try { yield* save(); } finally { use(); } return ok(); });`,
    tries(`await risky();`, `yield* save();`),
    tries(`yield* save(); await risky();`, `return err(Gone(undefined, { cause: e }));`),
    tries(`JSON.parse(String(yield* save()));`, `use(e);`),
    tries(`yield* save(new URL(id).href);`, `use(e);`),
    tries(`use(yield* save());`, `use(e);`),
    tries(`yield* save(); if (flag) throw Gone();`, `if (is(e, Gone)) use();`),
    tries(`yield* save(); must(parse());`, `if (is(e, Gone)) use();`),
    tries(`yield* save(); await risky();`, `if (is(e, SyntaxError)) use();`),
    tries(`yield* ok(1);`, `use(e);`),
    tries(`use(function* () { yield* parse(); });`, `await tx.rollback();`),
    `function* numbers() { try { yield* [1, 2]; } catch { use(); } }`,
    `async function f() { try { await risky(); } catch { await tx.rollback(); } }`,
    tries(`yield* save().map(() => JSON.parse(id));`, `use(e);`),
    tries(`yield* save(ids.map((each) => JSON.parse(each)).join());`, `use(e);`),
    `function key(): string { if (flag) throw new Error(); return key(); } ${tries(`yield* save(key());`, `use(e);`)}`,
    tries(`yield* save(); await risky();`, `use((e as Error).message);`),
  ],
  invalid: [
    misses(`yield* save();`, `use(e);`),
    misses(`return ok(yield* save(id.trim()));`, `return ok(1);`),
    misses(`const n = yield* await load(); console.log(n); if (n) yield* parse();`, `use(e);`),
    misses(`for (const each of ids) yield* save(each);`, `return err(Gone(undefined, { cause: e }));`),
    misses(`yield* attempt(() => risky());`, `use(e);`),
    misses(`use(yield* save());`, `if (is(e, Gone)) return ok(1);`),
    misses(`yield* save(); await risky();`, `if (e instanceof Gone) return ok(1);`),
    misses(`yield* save(); await tx.commit();`, `await tx.rollback(); throw e;`),
    `safeTry(function* () { try { yield* parse(); } «unseen:catch» { use(); } return ok(); });`,
    `runOp("a", async function* () { try { yield* save(); } «unseen:catch» { use(); } return ok(); });`,
    `function* part() { return yield* parse(); } function* whole() { try { yield* part(); } «unseen:catch» { use(); } }`,
    misses(`console.debug(id); yield* save().map((n) => n + 1);`, `use(e);`),
    `declare const log: { debug(text: string): void }; ${misses(`log.debug(id); yield* save();`, `use(e);`)}`,
    `const key = () => id.trim(); ${misses(`yield* save(key());`, `use(e);`)}`,
    misses(`yield* save(); await risky();`, `if ((e as Gone).code === "GONE") return ok(1);`),
  ],
});
