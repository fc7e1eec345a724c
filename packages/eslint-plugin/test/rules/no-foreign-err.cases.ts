import { becomes, testRule } from "../support/cases.ts";
import { header, modules } from "../support/world.ts";

const defined = (from: string): string =>
  `const Old = defineError("OLD", { kind: "internal", message: "Old.", from: ${from} });`;

testRule("no-foreign-err", {
  modules,
  header,
  valid: [
    `op("a", () => (flag ? save() : err(Gone())));`,
    `op("a", async function* () { yield* save(); yield* attempt(risky); return ok(); });`,
    `op("a", () => collect(ids.map(parse)));`,
    `op("a", () => legacy().mapErr((cause) => Gone(undefined, { cause })));`,
    `op("a", () => legacy().orElse(() => ok(0)));`,
    `op("a", async () => { const r = await legacy(); return r.isOk() ? r : ok(0); });`,
    `op("a", () => { try { return parse(); } catch (e) { return e instanceof Gone ? err(e) : err(e); } });`,
    `op("a", () => ResultAsync.fromPromise(risky(), (e) => e));`,
    `const traced = <E,>(fn: () => Result<1, E>) => op("a", fn);`,
    `const f = () => err("not in an op");`,
    `op("a", () => ok(() => err("not the op's")));`,
    `pipeline("p").step("s", () => ok(1), { undo: () => legacy() });`,
    // Adopted.
    `op("a", () => legacy(), { adopt: [NoUser] });`,
    `op("a", legacy, { adopt: [Gone, NoDoc] });`,
    `runOp("a", async function* () { return ok(yield* legacy()); }, { adopt: [NoUser] });`,
    `op("a", () => retry(() => legacy()), { adopt: [NoUser] });`,
    `class Sub extends Missing {} op("a", () => err(new Sub()), { adopt: [NoUser] });`,
    `op("a", () => legacy().mapErr((e): Error => e), { adopt: [NoUser] });`,
    `${defined(`(old) => old === "old"`)} op("a", () => err("old"), { adopt: [Old] });`,
    `${defined(`(old): old is string => true`)} op("a", () => err("old"), { adopt: [Old] });`,
    `const adopt = [NoUser]; op("a", () => legacy(), { adopt });`,
    `const adopt = [NoUser]; op("a", () => legacy(), { adopt: [...adopt] });`,
    `declare const options: { adopt: (typeof NoUser)[] }; op("a", () => legacy(), options);`,
    // Definitions as values.
    `use(is(id, Gone), ok(Gone), [Gone]);`,
    `const f = (e: Gone) => { throw e; };`,
    `function* part() { yield* parse(); return err("a value"); } op("a", function* () { use(yield* part()); return ok(); });`,
  ],
  invalid: [
    `op("a", () => «foreign:err("not found")»);`,
    `op("a", () => (flag ? ok(1) : «foreign:err(new Error("no"))»));`,
    `opSync("a", () => { return «foreign:err({ code: "GONE" })»; });`,
    `op("a", async () => await «foreign:legacy()»);`,
    `op("a", () => «foreign:save().andThen(legacy)»);`,
    `op("a", «foreign:legacy»);`,
    `function work() { return «foreign:legacy()»; } op("a", work);`,
    `runOp("a", async function* () { return ok(yield* «foreign:legacy()»); });`,
    `pipeline("p").step("s", () => «foreign:legacy()»);`,
    `group([() => «foreign:legacy()»]);`,
    `op("a", () => «foreign:legacy()», { adopt: [Gone, Taken] });`,
    `op("a", () => «foreign:err(new Locked())», { adopt: [NoUser, NoDoc] });`,
    `${defined(`(old): old is string => true`)} op("a", () => «foreign:err(404)», { adopt: [Old] });`,
    becomes(`op("a", () => err(«uncalled:Gone»));`, "Gone()"),
    becomes(
      `const errors = { NoUser }; const f = () => errAsync(«uncalled:errors.NoUser»);`,
      "errors.NoUser()",
    ),
    becomes(`const f = () => { throw «uncalled:Gone»; };`, "Gone()"),
    becomes(`op("a", () => legacy().mapErr(() => «uncalled:Gone»));`, "Gone()"),
    `const f = () => err(flag ? Gone() : «uncalled:Taken»);`,
    `function* part() { yield* err("no"); } op("a", function* () { yield* «foreign:part()»; return ok(); });`,
    `const api = { async *work() { return ok(yield* legacy()); } }; op("a", «foreign:api.work»);`,
    becomes(`const f = () => Promise.reject(«uncalled:Gone»);`, "Gone()"),
    becomes(`const f = () => wrap(«uncalled:Gone», "a");`, "Gone()"),
  ],
});
