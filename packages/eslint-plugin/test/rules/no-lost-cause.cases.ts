import { becomes, testRule } from "../support/cases.ts";
import { header, modules } from "../support/world.ts";

const caught = (body: string, binding = "(e) "): string =>
  `async function f() { try { await risky(); } catch ${binding}{ ${body} } }`;

const KEPT = "Gone(undefined, { cause: e })";

testRule("no-lost-cause", {
  modules,
  header,
  valid: [
    caught(`return err(Gone(undefined, { cause: e }));`),
    caught(`return err(Taken({ id }, { cause, opaque: true }));`, "(cause) "),
    caught(`return err(Gone(undefined, { cause: undefined }));`, ""),
    caught(`const options = { cause: e }; return err(Gone(undefined, options));`),
    caught(`const options = { cause: e }; return err(Gone(undefined, { ...options }));`),
    caught(`return err(wrap(e, "a"));`),
    caught(`return err(join(Gone(), e));`),
    caught(`throw new Error("no definition");`),
    caught(`console.error(e); return err(Gone());`),
    caught(`if (e instanceof Error) console.warn(e.message); return err(Gone());`),
    caught(`use(e); return err(Gone());`),
    caught(`const failure = e as Error; use(failure); return err(Gone());`),
    caught(
      `return err(defineError("A", { kind: "internal", message: "A." }).withFields<{ e: unknown }>()({ e }));`,
    ),
    caught(`use(Gone()); throw e;`),
    caught(`return () => Gone();`),
    `function f() { try { return err(Gone()); } catch (e) { throw e; } }`,
    `function f() { try { use(); } catch (e) { use(e); } return err(Gone()); }`,
    `const f = () => (flag ? ok(1) : err(Gone()));`,
    `save().mapErr((cause) => Taken({ id }, { cause }));`,
    `save().andThen(() => err(Gone()));`,
    `save().match(() => err(Gone()), err);`,
    `save().mapErr((e) => { use(e); return Gone(); });`,
    `declare const r: Result<1, void>; r.mapErr((nothing) => Gone());`,
    `attempt(risky, { not_found: (cause) => Gone(undefined, { cause }) });`,
    `attempt(() => Gone());`,
    `save().orElse(recover(Gone, () => ok(0)));`,
    `function f() { const r = parse(); if (r.isErr()) return err(Gone(undefined, { cause: r.error })); }`,
    `function f() { const r = parse(); if (r.isOk()) return err(Gone()); }`,
    `function f() { const r = parse(); if (r.isErr() || flag) return err(Gone()); }`,
    `function f() { const r = parse(); if (r.isErr()) { use(r); return err(Gone()); } }`,
    `function f() { const r = parse(); if (r.isErr()) { const { error } = r; use(error); return err(Gone()); } }`,
    `const mine = { mapErr: use }; mine.mapErr(() => Gone());`,
    `function f() { const r = parse(); if (r.isOk()) return r; if (!id) return err(Gone()); return r; }`,
    `function f() { const r = parse(); if (r.isErr()) use(r.error); if (r.isOk()) return r; return err(Gone()); }`,
  ],
  invalid: [
    becomes(caught(`return err(«lost:Gone()»);`), KEPT),
    becomes(caught(`throw «lost:Taken({ id })»;`), "Taken({ id }, { cause: e })"),
    becomes(caught(`throw «lost:Taken(({ id }),)»;`), "Taken(({ id }), { cause: e },)"),
    becomes(caught(`throw «lost:Gone(undefined, {})»;`), KEPT),
    becomes(
      caught(`throw «lost:Gone(undefined, { detail: String(e) })»;`),
      "Gone(undefined, { detail: String(e), cause: e })",
    ),
    becomes(caught(`const next = «lost:Gone()»; return err(wrap(next, "a"));`), KEPT),
    becomes(caught(`if (e instanceof TypeError) return err(«lost:Gone()»); return err(e);`), KEPT),
    becomes(caught(`if (!is(e, TypeError)) throw e; return err(«lost:Gone()»);`), KEPT),
    becomes(caught(`if (find(e, TypeError)) return err(«lost:Gone()»); else use(e);`), KEPT),
    becomes(caught(`console.error("failed"); return err(«lost:Gone()»);`), KEPT),
    {
      code: caught(`throw «lost:Gone()»;`, ""),
      fixed: caught(`throw Gone(undefined, { cause });`, "(cause) "),
    },
    caught(`throw «lost:Gone()»;`, "({ message }: any) "),
    caught(`for (const e of ids) throw «lost:Gone()»;`),
    becomes(`save().mapErr((e) => «lost:Gone()»);`, KEPT),
    becomes(`save().mapErr((e) => (is(e, Gone) ? «lost:Gone()» : wrap(e, "a")));`, KEPT),
    becomes(`save().orElse((e) => errAsync(«lost:Gone()»));`, KEPT),
    becomes(`save().match(ok, (e) => err(«lost:Gone()»));`, KEPT),
    becomes(`save().orElse(recover(Gone, (e) => err(«lost:Gone()»)));`, KEPT),
    becomes(`save().mapErr((error) => matchError(error, { GONE: (e) => «lost:Gone()» }));`, KEPT),
    becomes(`ResultAsync.fromPromise(risky(), (e) => «lost:Gone()»);`, KEPT),
    becomes(`Result.fromThrowable(JSON.parse, (e) => «lost:Gone()»);`, KEPT),
    becomes(`risky().catch((e) => { throw «lost:Gone()»; });`, KEPT),
    becomes(`attemptSync(use, { otherwise(e) { return «lost:Gone()»; } });`, KEPT),
    becomes(`const gone = (e: unknown) => «lost:Gone()»; attempt(risky, { not_found: gone });`, KEPT),
    {
      code: `attempt(risky, { already_exists: () => «lost:Taken({ id })» });`,
      fixed: `attempt(risky, { already_exists: (cause) => Taken({ id }, { cause }) });`,
    },
    becomes(
      `function f() { const r = parse(); if (r.isErr() && flag) return err(«lost:Gone()»); }`,
      "Gone(undefined, { cause: r.error })",
    ),
    becomes(
      `const f = (r = parse()) => (r.isOk() ? r : err(«lost:Gone()»));`,
      "Gone(undefined, { cause: r.error })",
    ),
    becomes(
      `op("a", function* () { try { use(); } catch (e) { yield* err(«lost:Gone()»); } return ok(); });`,
      KEPT,
    ),
    becomes(`import { mapLeft } from "fp-ts/lib/Either.js"; mapLeft((e) => «lost:Gone()»);`, KEPT),
    becomes(
      `function f() { const r = parse(); if (r.isOk()) return r; return err(«lost:Gone()»); }`,
      "Gone(undefined, { cause: r.error })",
    ),
  ],
});
