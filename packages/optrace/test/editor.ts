// Programs as a new user writes them, and what an editor says of them. result/editor.test.ts holds these hovers
// and messages.
import ts from "typescript";

const PRELUDE = `
  import {
    attempt, defineError, err, type ErrOf, type ErrorDefinition, type ErrorOf,
    group, isRetryable, matchError, matchKind, ok, okAsync,
    type OkOf, op, type OpError, opSync, pipeline, recover, type Result, type ResultAsync, retry, runOp, runOpSync,
    scope, type Scope, step, sticky, transact, traverse, type Unexpected, withTimeout,
  } from "optrace";
  const NoUser = defineError("NO_USER", { kind: "not_found", message: "x" }).withFields<{ id: string }>();
  type NoUser = ErrorOf<typeof NoUser>;
  const Denied = defineError("DENIED", { kind: "permission_denied", message: "x" });
  const Taken = defineError("TAKEN", { kind: "already_exists", message: "x" });
  const Quota = defineError("QUOTA", { kind: "resource_exhausted", message: "x", expose: ["limit"] })
    .withFields<{ limit: number }>();
  const load = op("users.load", async (id: string) => (id ? ok({ name: id }) : err(NoUser({ id }))));
  const save = op("users.save", async function* (id: string) {
    if (!(yield* load(id)).name) return err(Denied());
    return id.length > 9 ? err(Taken()) : ok(1);
  });
  const failure = (await save(""))._unsafeUnwrapErr();
  declare const db: { transaction<T>(work: (tx: { id: string }) => Promise<T>, options?: object): Promise<T> };
  type State = { status: "on" | "off" };
`;

const many = [...Array(30).keys()].map((n) => `defineError("E${n}", { kind: "not_found", message: "x" })()`);

/** Each program declares an `it`, whose hover is read. */
export const HOVERS = {
  "an error": "const it = Denied()",
  "an error with a field": 'const it = NoUser({ id: "" })',
  "an error with an exposed field": "const it = Quota({ limit: 1 })",
  "an error with plain data in its fields": `const it = defineError("A", { kind: "internal", message: "x" })
    .withFields<{ at?: Date; id: string & { brand: "id" }; rows: { tags: string[] }[] }>()(null!)`,
  "an error with a Map in its fields": `const it = defineError("A", { kind: "internal", message: "x" })
    .withFields<{ seen: Map<1, 2> }>()(null!)`,
  "a union of three errors": "declare const e: Exclude<typeof failure, Unexpected>; const it = e",
  "an op's Result": 'const it = await save("")',
  "an op": "const it = load",
  "an op with options": 'const it = opSync("a.b", (id: string) => ok(id), { fields: (id) => ({ id }) })',
  "a generic op":
    'const it = op("a.b", async function* <T>(item: T) { yield* okAsync(1); return ok(item); })',
  "an op that needs its this": 'const it = op("a.b", function (this: State) { return ok(this.status); })',
  "an op that ends in recover":
    'const it = op("a.b", (id: string) => load(id).orElse(recover(NoUser, () => err(Denied()))))',
  "an async recover": 'const it = load("").orElse(recover(NoUser, async () => ok(0)))',
  "ErrOf an op": "type it = ErrOf<typeof load>",
  "a union of 30 errors": `const it = [${many.join()}][0]!`,
};

/** Each program has one mistake. */
export const MISTAKES = {
  "no ok() in a generator": 'op("a.b", async function* (id: string) { yield* save(id); })',
  "no ok() in an async function": 'op("a.b", async (id: string) => ({ id }))',
  "no ok() in one branch": 'op("a.b", async (id: string) => (id ? id : err(Denied())))',
  "no ok() in one branch of a sync body": 'opSync("a.b", (id: string) => (id ? id : err(Denied())))',
  "no ok() in runOp": 'runOp("a.b", async function* () { return yield* load(""); })',
  "no ok() in a pipeline": 'pipeline<string>("a").step("b", async (id) => id.length)',
  "no ok() in a walker's step": 'step("a.b", (id: string) => id.length)',
  "no ok() in retry": "retry(async () => 1)",
  "no ok() in withTimeout": 'withTimeout(1, ({ signal }) => fetch("", { signal }))',
  "no ok() in traverse": "traverse([1], async (n) => n + 1)",
  "no ok() in scope": "scope(async (s) => { s.defer(() => {}); })",
  "no ok() in transact": "transact(db.transaction, async function* (tx) { yield* load(tx.id); })",
  "no ok() in group": 'group({ user: () => load(""), count: async ({ signal }) => signal.aborted })',
  "no ok() in a tuple of tasks": 'group([() => load(""), async () => 1])',
  "no ok() in recover": 'load("").orElse(recover(NoUser, (error) => error.fields.id))',
  "no ok() in an async recover": 'load("").orElse(recover(NoUser, async () => null))',
  "no ok() in sticky": "sticky().run(async () => 1)",
  "no ok() in a sync sticky": "sticky().runSync(() => 1)",
  "no ok() in a scope's task": "scope((s) => ok(s.go(async () => {})))",
  "no ok() on Hono": `import { Hono } from "hono"; import { boundary } from "optrace/hono";
    const { handle } = boundary({ logger: console });
    new Hono().get("/", handle(async (c) => c.req.path))`,
  "no ok() in an answer": `import { Hono } from "hono"; import { boundary } from "optrace/hono";
    const { answer } = boundary({ logger: console });
    new Hono().get("/", (c) => answer(c, { up: true }))`,
  ...Object.fromEntries(
    Object.entries({
      express: "handle",
      fastify: "handle",
      grpc: "handle",
      boundary: "run",
      trpc: "run",
      next: "action",
    }).map(([host, name]) => [
      `no ok() in ${name} of optrace/${host}`,
      `import { boundary } from "optrace/${host}";
       const { ${name} } = boundary({ logger: console }); ${name}(async () => 1)`,
    ]),
  ),
  "an unlisted error in sticky": 'sticky<NoUser>().run(() => save(""))',
  "an unlisted error in a scope's task": 'scope((s: Scope<NoUser>) => ok(s.go(() => save(""))))',
  "no err() in recover": 'load("").orElse(recover(NoUser, () => Denied()))',
  "no err() in a generator":
    'op("a.b", async function* (id: string) { return (yield* save(id)) ? ok(id) : Denied(); })',
  "no err() in an async function": 'op("a.b", async (id: string) => (id ? ok(id) : NoUser({ id })))',
  "no err() in a sync body": 'opSync("a.b", (id: string) => (id ? ok(id) : Denied()))',
  "yield without * on a ResultAsync":
    'op("a.b", async function* (id: string) { yield save(id); return ok(); })',
  "yield without * on a Result": 'runOpSync("a.b", function* () { yield ok(1); return ok(); })',
  "an async body in opSync": 'opSync("a.b", (id: string) => load(id))',
  "no self in runOp":
    'class A { n = 1; f() { return runOp("a.f", async function* () { yield* load(""); return ok(this.n); }); } }',
  "this in an op's generator":
    'class A { n = 1; f = op("a.f", async function* () { yield* load(""); return ok(this.n); }); }',
  "a misspelt option": 'op("a.b", (id: string) => ok(id), { feilds: () => ({}) })',
  "an interface without Unexpected": `interface Users { load(id: string): ResultAsync<{ name: string }, NoUser> }
    const users: Users = { load }`,
  "a return type without Unexpected":
    'const f = (): ResultAsync<{ name: string }, NoUser> => runOp("a.b", () => load(""))',
  "a missing case in matchError":
    "matchError(failure, { NO_USER: () => 1, DENIED: () => 2, UNEXPECTED: () => 3 })",
  "a missing case in matchKind":
    "matchKind(failure, { not_found: (e) => e.fields.id, permission_denied: () => 2, internal: () => 3 })",
};

/** Each program must compile as it stands. */
export const PATTERNS = {
  "a literal under a return type": `
    const a = (): ResultAsync<State, Unexpected> => runOp("a.b", () => ok({ status: "on" }));
    const b = (): ResultAsync<State, Unexpected> => runOp("a.b", async () => ok({ status: "on" }));
    const c = (): Result<State, Unexpected> => runOpSync("a.b", () => ok({ status: "on" }));
    const d = (): Result<"on" | "off", Unexpected> => runOpSync("a.b", () => ok("on"));
    const e = (): Result<[number, string], Unexpected> => runOpSync("a.b", () => ok([1, ""]))`,
  "a literal under an async function's return type": `
    async function f(): Promise<Result<State, Unexpected>> { return runOp("a.b", () => ok({ status: "on" })); }`,
  "a literal from a generator": `
    const a = (): ResultAsync<State, NoUser | Unexpected> =>
      runOp("a.b", async function* () { yield* load(""); return ok({ status: "on" }); });
    const b = (): Result<State, Unexpected> =>
      runOpSync("a.b", function* () { yield* ok(1); return ok({ status: "on" }); })`,
  "a literal in one branch": `
    const f = (id: string): ResultAsync<State, NoUser | Unexpected> =>
      runOp("a.b", async () => { if (!id) return err(NoUser({ id })); return ok({ status: "off" }); })`,
  "a literal in an annotated op": `
    const f: (id: string) => ResultAsync<State, Unexpected> = op("a.b", async (id) => ok({ status: id ? "on" : "off" }))`,
  "a literal in retry, withTimeout, scope, traverse and transact": `
    type Done<T> = ResultAsync<T, OpError>;
    const a: Done<State> = retry(async () => ok({ status: "on" }));
    const b: Done<State> = withTimeout(1, () => okAsync({ status: "on" }));
    const c: Done<State> = scope(async (s) => ok({ status: "on" }));
    const d: Done<State[]> = traverse([1], (n) => ok({ status: "on" }));
    const e: Done<State> = transact(db.transaction, async function* (tx) { return ok({ status: "on" }); })`,
  "a generic wrapper": `
    const a = <T, E extends OpError>(f: () => ResultAsync<T, E>): ResultAsync<T, E | Unexpected> => runOp("a.b", f);
    const b = <T, E>(f: () => ResultAsync<T, E>): ResultAsync<T, E | Unexpected> => retry(f);
    const c = <T, E extends OpError>(f: () => Result<T, E>): Result<T, E | Unexpected> => runOpSync("a.b", f);
    const d = <T, E extends OpError>(f: () => Promise<Result<T, E>>): ResultAsync<T, E | Unexpected> =>
      runOp("a.b", () => f());
    const e = <T, E extends OpError>(f: () => ResultAsync<T, E>): ResultAsync<T[], E | Unexpected> =>
      runOp("a.b", async function* () { return ok([yield* f()]); });
    const g = <A extends unknown[], T, E extends OpError>(f: (...args: A) => ResultAsync<T, E>):
      ((...args: A) => ResultAsync<T, E | Unexpected>) => op("a.b", f)`,
  "options that may be undefined": `
    declare const maybe: <T>(value: T) => T | undefined;
    const no = undefined;
    NoUser({ id: "" }, { retryAfter: maybe(1), detail: maybe(""), opaque: maybe(true), severity: no });
    defineError("A", {
      kind: "internal", message: "x", severity: no, retryable: no, status: maybe(500), expose: no, stack: no, from: no,
    });
    op("a.b", () => ok(), { fields: no, adopt: no });
    runOp("a.b", () => ok(), { fields: maybe({ id: 1 }), self: no });
    attempt(() => 1, { not_found: maybe(() => Denied()) }, { classify: no });
    isRetryable(failure, { classify: no });
    group([], { limit: maybe(1), signal: no })`,
  "exports under isolatedDeclarations": `
    export const Gone: ErrorDefinition<"GONE", "not_found", { id: string }, "id"> =
      defineError("GONE", { kind: "not_found", message: "x", expose: ["id"] }).withFields<{ id: string }>();
    export const find: (id: string) => ResultAsync<string, ErrorOf<typeof Gone> | Unexpected> =
      op("a.b", (id) => (id ? ok(id) : err(Gone({ id }))))`,
  "transact with options and a generator": `
    transact((work) => db.transaction(work, {}), async function* (tx: { id: string }) { return load(tx.id); })`,
};

/** What the editor says of one program. */
export interface Seen {
  /** The type in the hover of `it`, on one line. */
  hover: string | undefined;
  errors: string[];
}

/** Starts one language service. "optrace" is resolved from `folder`, in which no file is written. */
export function openEditor(folder: string, programs: readonly string[]): (program: string) => Seen {
  const fileOf = (program: string): string =>
    `${folder.replaceAll("\\", "/")}/program-${programs.indexOf(program)}.mts`;
  const texts = new Map(programs.map((program) => [fileOf(program), `${PRELUDE}${program};`]));
  const readFile = (file: string): string | undefined => texts.get(file) ?? ts.sys.readFile(file);
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      exactOptionalPropertyTypes: true,
      // As in a project that the NestJS CLI made.
      strictBindCallApply: false,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: [],
    }),
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: () => "1",
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFile(file) ?? ""),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (file) => texts.has(file) || ts.sys.fileExists(file),
    realpath: (file) => ts.sys.realpath?.(file) ?? file,
    readFile,
  });

  return (program) => {
    const file = fileOf(program);
    const at = program.search(/\bit =/);
    const info = at < 0 ? undefined : service.getQuickInfoAtPosition(file, PRELUDE.length + at);
    const diagnostics = [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)];
    return {
      hover:
        info &&
        ts
          .displayPartsToString(info.displayParts)
          .replace(/\s+/g, " ")
          .replace(/^(const it:|type it =) /, ""),
      errors: diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
    };
  };
}
