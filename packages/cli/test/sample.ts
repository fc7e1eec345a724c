import {
  defineError,
  err,
  join,
  ok,
  pipeline,
  toRecord,
  Unexpected,
  wrap,
  type OpError,
  type Result,
} from "optrace";

const BadZip = defineError("BAD_ZIP", { kind: "invalid_argument", message: "No such zip." }).withFields<{
  zip: number | string;
}>();
const GeoDown = defineError("GEO_DOWN", { kind: "unavailable", message: "Try later." }).withFields<{
  user: { id: number };
}>();
const NoDoc = defineError("NO_DOC", { kind: "not_found", message: "No such document." }).withFields<{
  doc: string;
}>();

/** The error after it has left these Ops, outermost first. */
export function through(ops: readonly string[], error: OpError): OpError {
  return ops.reduceRight<OpError>((inner, op) => wrap(inner, op), error);
}

/** The time of the sample's first line. Each further line is a minute later. */
export const start = Date.UTC(2025, 2, 1, 12);

const login = ["http.login", "login.validate"];
const missing = (doc: string): OpError => through(["vault.delete", "db.delete"], NoDoc({ doc }));
const errors = [
  through(login, BadZip({ zip: 22434 })),
  undefined,
  through(login, BadZip({ zip: "22434" })),
  through(login, BadZip({ zip: "Köln 日本 😀" })),
  through([...login, "geo.lookup"], GeoDown({ user: { id: 7 } })),
  through(["job.sync", "geo.lookup"], GeoDown({ user: { id: 8 } })),
  undefined,
  through(["http.read", "db.select"], Unexpected(undefined, { cause: "socket hang up" })),
  through(
    ["http.bulk"],
    join(missing("a"), missing("b"), through(["geo.lookup"], GeoDown({ user: { id: 7 } }))),
  ),
  NoDoc({ doc: "a" }),
];

/** Ten log entries with the request IDs `r-0` to `r-9`. Eight are errors; `r-8` is a join and `r-9` has no Op. */
export const entries = errors.map((error, i) => ({
  level: 30,
  time: start + i * 60_000,
  reqId: `r-${i}`,
  ...(error && { err: toRecord(error) }),
  msg: error ? "request failed" : "request done",
}));

const thrown = (cause: unknown): OpError => Unexpected(undefined, { cause });
const reset = (): Error => Object.assign(new Error("read ECONNRESET"), { code: "ECONNRESET" });
const undone = pipeline<void>("checkout")
  .step("hold", () => ok(), {
    undo: () => err(through(["stock.release"], thrown(new Error("pool exhausted")))),
  })
  .step("pay", () => err(NoDoc({ doc: "card" })))
  .runSync();

/** Five errors with causes, `c-0` to `c-4`, after the ten entries. `c-2` has a failed undo, and `c-3` is a join. */
export const tangled = [
  through(["http.read", "db.select"], thrown(new TypeError("fetch failed", { cause: reset() }))),
  through(["http.read", "db.select"], thrown(new TypeError("doc.total is not a function"))),
  undone.match(
    () => undefined,
    (error) => error,
  ),
  through(
    ["http.bulk"],
    join(through(["db.select"], thrown(reset())), missing("c"), thrown(new RangeError("too deep"))),
  ),
  through(["job.sync", "geo.lookup"], GeoDown({ user: { id: 9 } }, { cause: reset() })),
].map((error, i) => ({
  level: 50,
  time: start + 550_000 + i,
  service: i < 4 ? "api" : "worker",
  hostname: `host-${i}`,
  tenant: i < 3 ? "acme" : "hooli",
  trace_id: i % 2 === 0 ? "t-0" : "t-1",
  reqId: `c-${i}`,
  route: "/docs/:id",
  err: toRecord(error),
  msg: "request failed",
}));

const pay = (undo: () => Result<void, OpError>): OpError =>
  pipeline<void>("order")
    .step("hold", () => ok(), { undo })
    .step("pay", () => err(NoDoc({ doc: "card" })))
    .runSync()
    ._unsafeUnwrapErr();
const routine = toRecord(pay(() => ok()));
const top = { code: "NO_DOC", kind: "not_found", severity: "info", message: "", ops: routine.ops };

/** One routine failure, `NO_DOC` at `order.pay`, with each thing that may come with it. */
export const aftermaths = {
  none: { err: routine },
  undo: { err: toRecord(pay(() => err(thrown(new TypeError("no hold"))))) },
  sibling: {
    err: { ...routine, tree: [top, { ...top, ops: ["other.task"], parent: 0, role: "secondary" }] },
  },
  marked: (mark: "failedCleanup" | "inDoubt"): object => ({
    err: { ...routine, tree: [{ ...top, [mark]: true }] },
  }),
};

/** A clean log of these entries. */
export function jsonLines(objects: readonly unknown[]): string {
  return objects.map((object) => `${JSON.stringify(object)}\n`).join("");
}

/** A log entry whose record has only the keys that are always present, and `more`. */
export function entry(code: string, ops: readonly string[], more: object = {}): { err: object } {
  return { err: { v: 1, code, kind: "internal", severity: "error", ops, message: code, ...more } };
}

/** Text that means something in SQL, HTML, CSV or a terminal. */
export const awkward = [
  "'); DROP TABLE errors; --",
  '</script><img src=x onerror="document.title=1"><!--',
  "=1+1",
  "\u001b[31mred\u009b\u202e\u0007",
  'a,"b"\nc\r\td',
  "\\ \\\\n {x:String} $1 ? %s %_ ~0/",
  "\u2028 é 😀 \u007f",
];
