import {
  isErrorStatus,
  isKind,
  isSeverity,
  type Kind,
  KINDS,
  SEVERITIES,
  type Severity,
} from "../../kind.ts";
import { checkFunction, checkName, misuse } from "../../misuse.ts";
import { checkOptions, warnOnce } from "../../options.ts";
import { quietly, read } from "../../safe-read.ts";
import { layerOf, specOf } from "../layer.ts";
import { OpError } from "../op-error.ts";
import type { ErrorOptions, NoFields } from "../types.ts";
import type { ErrorDefinition, GivenFrom, Sources } from "./definition-types.ts";

/** What all errors of a definition share. The Kind gives the default severity, retry rule and status. */
export interface DefinitionOptions<K extends Kind = Kind, Exposed extends string = string, From = unknown> {
  /** The category of the failure, such as `not_found`. */
  kind: K;
  /** Static text that anyone may read, clients too. Put values in fields. */
  message: string;
  /** The level at which the error is logged. The default comes from the Kind. */
  severity?: Severity | undefined;
  /** Whether `retry` tries again after this error. The default comes from the Kind. */
  retryable?: boolean | undefined;
  /** The HTTP status, from 400 to 599. The default comes from the Kind. */
  status?: number | undefined;
  /** The fields that clients may see. By default they see none. */
  expose?: readonly Exposed[] | undefined;
  /**
   * By default, an exposed value under a key such as `password` is sent as `[redacted]`. With `false`, clients get the
   * exposed fields as you wrote them, except `secret()` values. Logs are redacted either way.
   */
  redactExposed?: boolean;
  /**
   * Captures the engine's stack where the error is made, at a few microseconds each. Start the process with
   * `OPTRACE_STACK=1` to capture it for every definition.
   */
  stack?: boolean | undefined;
  /**
   * The errors of older code that this definition replaces wherever `adopt` lists it: a class, a synchronous
   * predicate, or a list of them. A class matches its subclasses too.
   */
  from?: From;
}

export const MAX_CODE_LENGTH = 100;

const ERROR_OPTIONS = ["cause", "detail", "severity", "retryAfter", "opaque"] as const;

interface Host {
  process?: { env: Record<string, string | undefined> };
  Deno?: { permissions: { querySync(what: object): { state: string } } };
}

function stackFromEnvironment(): boolean | undefined {
  const { process, Deno } = globalThis as Host;
  const variable = "OPTRACE_STACK";
  // Deno would stop the program to ask for a permission that it has not been given.
  return quietly(
    () =>
      (!Deno || Deno.permissions.querySync({ name: "env", variable }).state === "granted") &&
      process?.env[variable] === "1",
  );
}

/**
 * Defines an error. Returns its definition, which you call to make one. The code is a stable name that handlers,
 * clients and logs match on. Throws a TypeError if the definition is not valid.
 *
 * @example
 * const QuotaReached = defineError("QUOTA_REACHED", {
 *   kind: "resource_exhausted",
 *   message: "You have used up your quota.",
 *   expose: ["limit"],
 * }).withFields<{ limit: number; tenant: string }>();
 *
 * const error = QuotaReached({ limit: 100, tenant: "t-7" }, { retryAfter: 60_000 });
 */
export function defineError<
  Code extends string,
  K extends Kind,
  Exposed extends string = never,
  From extends Sources = Sources,
>(
  code: Code,
  options: DefinitionOptions<K, Exposed, From>,
): ErrorDefinition<Code, K, NoFields, Exposed, GivenFrom<From>> {
  checkName("an error code", code);
  if (code.length > MAX_CODE_LENGTH)
    throw misuse("a code's length", `at most ${MAX_CODE_LENGTH}`, code.length);
  if (!isKind(options?.kind)) {
    throw new TypeError(
      `optrace: ${code} has the unknown kind "${String(options?.kind)}"; use ${Object.keys(KINDS).join(", ")}`,
    );
  }
  checkOptions(`the definition ${code}`, options, [
    "kind",
    "message",
    "severity",
    "retryable",
    "status",
    "expose",
    "redactExposed",
    "stack",
    "from",
  ]);
  const spec = specOf(code, options);
  checkName(`${code}'s message`, spec.message);
  if (!isSeverity(spec.severity)) throw misuse(`${code}'s severity`, SEVERITIES.join(", "), spec.severity);
  if (!isErrorStatus(spec.status)) throw misuse(`${code}'s status`, "400 to 599", spec.status);
  if (!Array.isArray(spec.expose)) throw misuse(`${code}'s expose`, "an array", spec.expose);
  const { from, redactExposed = true } = options;
  if (typeof redactExposed !== "boolean")
    throw misuse(`${code}'s redactExposed`, "true or false", redactExposed);
  for (const source of [from ?? []].flat()) checkFunction(`${code}'s from`, source);
  return defineUnchecked(code, options);
}

/** As `defineError`, for our own definitions. Checking them would slow the import. The caller gives the result its type. */
export function defineUnchecked<Definition>(code: string, options: DefinitionOptions): Definition {
  const spec = specOf(code, options);
  const withStack = options.stack || stackFromEnvironment();

  const definition = (fields?: object, extra?: ErrorOptions): OpError => {
    // `items.map(Definition)` passes an index.
    if (extra && typeof extra !== "number") checkOptions(code, extra, ERROR_OPTIONS);
    else if (fields && quietly(() => (fields as ErrorOptions).cause instanceof Error))
      warnOnce(`${code} takes cause as a field; write (undefined, { cause })`);
    let site: object | undefined;
    if (withStack) {
      site = new Error();
      Error.captureStackTrace?.(site, definition);
    }
    const { cause, detail, severity, retryAfter, opaque } = extra ?? {};
    return new OpError({
      spec,
      fields,
      site,
      cause,
      detail,
      opaque,
      severity: isSeverity(severity) ? severity : undefined,
      retryAfter: Number.isFinite(retryAfter) ? Math.max(0, retryAfter!) : undefined,
    });
  };
  Object.defineProperties(definition, {
    name: { value: code },
    [Symbol.hasInstance]: { value: (value: unknown) => layerOf(value)?.origin.spec.code === code },
  });
  // The fields' type exists only at compile time, so one function serves every `withFields` that is given nothing.
  const withFields = (first?: unknown, fieldsFrom?: unknown): unknown =>
    first
      ? Object.assign(
          defineUnchecked<object>(code, options),
          read(first, "~standard") ? { schema: first, fieldsFrom } : { fieldsFrom: first },
        )
      : definition;
  return Object.assign(definition, spec, { from: options.from, withFields }) as Definition;
}
