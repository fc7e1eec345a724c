// What `classify` knows, as data. To teach it a code, add to a pattern; to teach it a library, add a rule.
import type { Kind } from "../kind.ts";
import { read } from "../safe-read.ts";
import { httpStatusOf } from "./status.ts";

/** What the rules ask of most errors, read once. A text that is missing is empty. */
interface Facts {
  readonly error: unknown;
  readonly name: string;
  readonly message: string;
  readonly code: unknown;
}

interface Rule {
  /**
   * What tells this source's errors apart; no string or number if the error is someone else's. It should need only
   * what a record keeps (see `ALLOWED`), so that a revived error gets the same Kind.
   */
  readonly key: (facts: Facts) => unknown;
  /** The first pattern that matches the key gives the Kind. */
  readonly kinds: Readonly<Partial<Record<Kind, RegExp>>>;
}

/** The first rule that gives a Kind wins. */
const RULES: readonly Rule[] = [
  {
    // Aborts. Node's own APIs wrap the signal's reason in an AbortError.
    key: ({ error, name }) =>
      name === "AbortError" && read(read(error, "cause"), "name") === "TimeoutError" ? "TimeoutError" : name,
    kinds: { canceled: /^AbortError$/, deadline_exceeded: /^TimeoutError$/ },
  },
  {
    // axios reports its own timeout under a socket's code. A socket's error keeps its own name when axios wraps it.
    key: ({ name, code }) => /^(Axios|Canceled)Error$/.test(name) && code,
    kinds: { deadline_exceeded: /^ECONNABORTED$/, canceled: /^ERR_CANCELED$/, unavailable: /^ERR_NETWORK$/ },
  },
  {
    // Node's fs, net and dns, and undici under fetch.
    key: ({ code }) => code,
    kinds: {
      not_found: /^(ENOENT|ENOTDIR)$/,
      already_exists: /^EEXIST$/,
      permission_denied: /^(EACCES|EPERM)$/,
      resource_exhausted: /^(ENOSPC|EMFILE)$/,
      unavailable:
        /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|E(HOST|NET)UNREACH|EAI_AGAIN|ENOTFOUND|UND_ERR_SOCKET)$/,
      deadline_exceeded: /^(ETIMEDOUT|ETIMEOUT|UND_ERR_\w+_TIMEOUT)$/,
    },
  },
  {
    // Postgres. Five characters alone are no SQLSTATE.
    key: ({ error, code }) => typeof read(error, "severity") === "string" && typeof code === "string" && code,
    kinds: {
      already_exists: /^23505$/,
      failed_precondition: /^(23503|23001)$/,
      invalid_argument: /^(23502|23514|22...)$/,
      aborted: /^(40001|40P01|55P03)$/,
      deadline_exceeded: /^57014$/,
      // The transaction may have been committed, so these must not be retried with the rest of class 08.
      unknown: /^(08007|40003)$/,
      unavailable: /^(08...|53300|57P0[1-3])$/,
      internal: /^(28|42)...$/,
    },
  },
  {
    // mysql2.
    key: ({ code }) => code,
    kinds: {
      already_exists: /^ER_DUP_ENTRY$/,
      failed_precondition: /^ER_(NO_REFERENCED_ROW|ROW_IS_REFERENCED)(_2)?$/,
      aborted: /^ER_LOCK_(DEADLOCK|WAIT_TIMEOUT)$/,
      unavailable: /^PROTOCOL_CONNECTION_LOST$/,
    },
  },
  {
    // SQLite, whose extended codes add a suffix.
    key: ({ code }) => code,
    kinds: {
      already_exists: /^SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY)/,
      failed_precondition: /^SQLITE_CONSTRAINT_FOREIGNKEY/,
      aborted: /^SQLITE_(BUSY|LOCKED)/,
    },
  },
  {
    // Prisma.
    key: ({ error, name, code }) =>
      (name.startsWith("PrismaClient") || !!read(error, "clientVersion")) &&
      (code ?? read(error, "errorCode")),
    kinds: {
      already_exists: /^P2002$/,
      not_found: /^P2025$/,
      failed_precondition: /^P2003$/,
      aborted: /^P2034$/,
      unavailable: /^(P1001|P1017|P2037)$/,
      deadline_exceeded: /^(P1008|P2024)$/,
    },
  },
  {
    // MongoDB: the server's errors by number, the driver's by name.
    key: ({ name, code }) => name.startsWith("Mongo") && (typeof code === "number" ? code : name),
    kinds: {
      already_exists: /^11000$/,
      deadline_exceeded: /^(50|MongoOperationTimeoutError)$/,
      unavailable: /^Mongo(Network|NetworkTimeout|ServerSelection|PoolCleared)Error$/,
    },
  },
  {
    // grpc-js. A record keeps neither `details` nor `metadata`, but the message starts as in `5 NOT_FOUND: `.
    key: ({ error, code, message }) =>
      typeof code === "number" &&
      ((typeof read(error, "details") === "string" && !!read(error, "metadata")) ||
        /^(\d+) [A-Z_]+: /.exec(message)?.[1] === `${code}`) &&
      code,
    kinds: {
      canceled: /^1$/,
      unknown: /^2$/,
      invalid_argument: /^3$/,
      deadline_exceeded: /^4$/,
      not_found: /^5$/,
      already_exists: /^6$/,
      permission_denied: /^7$/,
      resource_exhausted: /^8$/,
      failed_precondition: /^9$/,
      aborted: /^10$/,
      out_of_range: /^11$/,
      unimplemented: /^12$/,
      internal: /^13$/,
      unavailable: /^14$/,
      data_loss: /^15$/,
      unauthenticated: /^16$/,
    },
  },
  {
    // zod. zod/mini's name starts with `$`.
    key: ({ name }) => name,
    kinds: { invalid_argument: /^\$?ZodError$/ },
  },
  {
    // fetch in Chromium, Firefox and Safari, which give no cause and no code.
    key: ({ name, message }) => name === "TypeError" && message,
    kinds: {
      unavailable:
        /^(Failed to fetch|network error|NetworkError when attempting to fetch resource\.|Load failed)$/,
    },
  },
  {
    // fetch in Deno, whose cause has a text and no code.
    key: ({ message }) => message,
    kinds: {
      unavailable:
        /^(error sending request .*: (tcp connect error|connection closed before message completed)|Connection reset by peer \(os error \d+\)$)/,
    },
  },
  {
    // pg's client and pool, whose own errors have no code.
    key: ({ message }) => message,
    kinds: {
      unavailable: /^Connection terminated unexpectedly$/,
      deadline_exceeded:
        /^(Query read timeout|timeout exceeded when trying to connect|Connection terminated due to connection timeout)$/,
    },
  },
  {
    // axios, http-errors, body-parser, Boom, and whoever else has an HTTP status.
    key: ({ error }) => httpStatusOf(error),
    kinds: {
      unauthenticated: /^401$/,
      permission_denied: /^403$/,
      not_found: /^(404|410)$/,
      // Not `aborted`, which would be retried.
      already_exists: /^409$/,
      failed_precondition: /^(412|428)$/,
      out_of_range: /^416$/,
      resource_exhausted: /^429$/,
      canceled: /^499$/,
      unimplemented: /^501$/,
      unavailable: /^(502|503)$/,
      deadline_exceeded: /^(408|504)$/,
      invalid_argument: /^4\d\d$/,
      internal: /^5\d\d$/,
    },
  },
];

function textAt(error: unknown, key: string): string {
  const text = read(error, key);
  return typeof text === "string" ? text : "";
}

/** The Kind of this one error. Only an abort is judged by its cause. */
export function kindByShape(error: unknown): Kind | undefined {
  const facts = {
    error,
    name: textAt(error, "name"),
    message: textAt(error, "message"),
    code: read(error, "code"),
  };
  for (const rule of RULES) {
    const key = rule.key(facts);
    if (typeof key !== "string" && typeof key !== "number") continue;
    // The keys of `kinds` are Kinds by its type.
    for (const [kind, pattern] of Object.entries(rule.kinds)) if (pattern.test(`${key}`)) return kind as Kind;
  }
  return undefined;
}
