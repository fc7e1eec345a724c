import { becomes, testRule } from "../support/cases.ts";
import { header, modules } from "../support/world.ts";

testRule("no-result-as-condition", {
  modules,
  header: `${header}
    import assert from "node:assert";
    import * as E from "fp-ts/lib/Either.js";
    declare function cached(): Result<number, Gone> | undefined;
    declare function user(): Result<{ id: string } | null, Gone>;
    declare function either(): E.Either<string, number>;
    declare const all: Result<number, Gone>[], byId: Record<string, Result<number, Gone>>;
    declare const store: { last: Result<number, Gone>; next?: ResultAsync<number, Gone> };
    declare const maybe: typeof store | undefined;`,
  valid: [
    `if (parse().isOk()) use();`,
    `if (!(await allowed().unwrapOr(false))) use();`,
    `const r = await allowed(); if (r.isErr() || !r.value) use();`,
    `op("a", async function* () { if (!(yield* allowed())) use(); return ok(); });`,
    `if (must(parse())) use();`,
    `if (all && all.length) use();`,
    `use(parse ?? save);`,
    // It may be missing.
    `if (cached()) use();`,
    `const r = cached(); if (!r || r.isErr()) use();`,
    `use(cached() ?? parse(), cached() || parse(), cached() === undefined);`,
    `if (store.next) use();`,
    `if (maybe?.last) use();`,
    `if (flag && cached()) use();`,
    `const r = flag && parse(); if (r) use(r);`,
    `function f(r?: Result<1, Gone>) { if (r != null) use(); }`,
    `const r = new Map<string, Result<1, Gone>>().get(id)!; if (r) use();`,
    `let r: Result<number, Gone> | undefined = parse(); ids.forEach(() => (r = undefined)); if (r) use();`,
    `store.next = save(); use(); if (!store.next) use();`,
    // TypeScript leaves `undefined` out of these types.
    `if (all[0] && byId[id] && byId.first) use();`,
    `const r = byId[id]; if (!r) use();`,
    `const [first] = all; if (first) use();`,
    `let started: ResultAsync<number, Gone>; const start = () => { if (!started) started = save(); };`,
    `class A { #ready!: ResultAsync<number, Gone>; f() { return this.#ready ?? save(); } }`,
    // It is the value, and no test.
    `use(flag && parse(), id || parse(), flag ? parse() : save());`,
    `use(ok(parse()), ids.map(parse));`,
    // Predicates.
    `use(ids.filter((each) => parse(each).isOk()), all.filter((r) => r.isOk()));`,
    `use(ids.filter(cached), [cached()].filter(Boolean));`,
    `declare const repo: { find(by: () => Result<number, Gone>): void }; repo.find(parse); repo.find(() => parse());`,
    `declare function some<T>(by: () => T): T; some(() => parse());`,
    `declare function assertOk(r: Result<number, Gone>): void; assertOk(parse());`,
    `declare function assertErr<R extends object>(r: R): asserts r is R & { error: 1 }; assertErr(parse());`,
    { bare: true, code: `class Ok { isOk() {} } if (new Ok()) {}` },
    // What may be missing still may, by any way to the test.
    `const { first } = byId; if (first) use();`,
    `const r = flag ? byId[id] : parse(); if (r) use();`,
    `const r = all[0] ?? all[1]; if (r) use();`,
    `function first() { return all[0]; } if (first()) use();`,
    `let r = parse(); use(r); r = all[1]!; if (r) use();`,
    `for (const [first] of [all]) if (first) use();`,
    `function f(...[first]: Result<1, Gone>[]) { if (first) use(); }`,
    `const r = flag && cached(); if (r) use();`,
    `use(ids.filter((_, i) => all[i]));`,
  ],
  invalid: [
    becomes(`if (!(«truthy:await allowed()»)) throw new Error();`, "(await allowed()).unwrapOr(false)"),
    becomes(`if («truthy:parse()») use();`, "parse().isOk()"),
    becomes(`if (!«truthy:user()») use();`, "user().unwrapOr(undefined)"),
    becomes(`const r = await save(); use(«truthy:r» ? 1 : 0);`, "r.isOk()"),
    becomes(`while («truthy:store.last») use();`, "store.last.isOk()"),
    becomes(`do use(); while («truthy:parse()»);`, "parse().isOk()"),
    becomes(`for (const r of all) if («truthy:r») use();`, "r.isOk()"),
    becomes(`function f(r: Result<1, Gone>) { return !!«truthy:r»; }`, "r.isOk()"),
    becomes(`if (flag && «truthy:parse()») use();`, "parse().isOk()"),
    becomes(`if («truthy:parse()» || flag) use();`, "parse().isOk()"),
    becomes(`if (flag ? «truthy:parse()» : id) use();`, "parse().isOk()"),
    becomes(`«truthy:parse()» && use();`, "parse().isOk()"),
    becomes(`if («truthy:ok(flag)») use();`, "ok(flag).unwrapOr(false)"),
    becomes(`use(Boolean(«truthy:parse()»));`, "parse().isOk()"),
    becomes(`assert(«truthy:parse()»);`, "parse().isOk()"),
    becomes(`assert.ok(«truthy:parse()», "parsed");`, "parse().isOk()"),
    becomes(`async function f() { if (!«truthy:allowed()») use(); }`, "(await allowed()).unwrapOr(false)"),
    becomes(`async function f() { if (!«truthy:load()») use(); }`, "(await load()).isOk()"),
    `function f() { if (!«truthy:allowed()») use(); }`,
    `use(«truthy:parse()» || 0);`,
    `if («truthy:either()») use();`,
    `if («present:user()» === null) use();`,
    `if (undefined != («present:await save()»)) use();`,
    `use(«present:parse()» ?? 0);`,
    // Predicates.
    becomes(`ids.filter(«truthy:parse»);`, "(each) => parse(each).isOk()"),
    becomes(`ids.some((each) => «truthy:parse(each)»);`, "parse(each).isOk()"),
    becomes(`ids.find(function (each) { return each && «truthy:parse(each)»; });`, "parse(each).isOk()"),
    becomes(`all.filter(«truthy:Boolean»);`, "(each) => each.isOk()"),
    becomes(`all.every((r) => «truthy:r»);`, "r.isOk()"),
    `ids.every(«truthy:allowed»);`,
    `ids.filter(async (each) => «truthy:await allowed(each)»);`,
    // A condition that has a name.
    becomes(
      `const may = id && «truthy:await allowed()»; if (!may) use();`,
      "(await allowed()).unwrapOr(false)",
    ),
    `const may = flag || (await allowed()); if (!«truthy:may») use();`,
    `async function may() { if (flag) return true; return allowed(); } if («truthy:await may()») use();`,
    becomes(`let may; may = await allowed(); if (!«truthy:may») use();`, "may.unwrapOr(false)"),
    becomes(
      `const may = await Promise.all(ids.map(allowed)); ids.filter((_, i) => «truthy:may[i]»);`,
      "may[i].unwrapOr(false)",
    ),
    becomes(
      `function f(n: number): Result<number, Gone> { return n ? f(n - 1) : parse(); } if («truthy:f(1)») use();`,
      "f(1).isOk()",
    ),
    becomes(
      `declare function expect(it: unknown): { toBeTruthy(): void }; expect(«truthy:parse()»).toBeTruthy();`,
      "parse().isOk()",
    ),
    // A bracket at the start would call the line before.
    `use()\n«truthy:await allowed()» && use()`,
  ],
});
