import type { Kind, Severity } from "../../kind.ts";
import { UNEXPECTED } from "../print/public.ts";
import type { JoinError, NoFields, OpError } from "../types.ts";
import { defineUnchecked } from "./define.ts";
import type { ErrorDefinition } from "./definition-types.ts";

/**
 * `UNEXPECTED`, a 500: a bug, or a dependency's failure that nobody translated. What was thrown is its cause.
 *
 * @example
 * const parsed = attemptSync(() => JSON.parse("{"));
 * if (parsed.isErr() && is(parsed.error, Unexpected)) console.log(parsed.error.cause); // a SyntaxError
 */
export const Unexpected: ErrorDefinition<"UNEXPECTED", "internal"> = /* @__PURE__ */ defineUnchecked(
  "UNEXPECTED",
  { kind: "internal", message: UNEXPECTED.message },
);
/** An error with the code `UNEXPECTED`. Any op can throw, so add it to each error type that you write for an op. */
export type Unexpected = OpError<"UNEXPECTED", "internal", NoFields>;

/**
 * `CANCELED`, a 499: the signal was aborted, and its reason is the cause. If that reason is a `TimeoutError`, as
 * with `AbortSignal.timeout`, the status is 504.
 *
 * @example
 * const result = await retry(() => ok("done"), { signal: AbortSignal.abort() });
 * if (result.isErr()) console.log(is(result.error, Canceled)); // true
 */
export const Canceled: ErrorDefinition<"CANCELED", "canceled"> = /* @__PURE__ */ defineUnchecked("CANCELED", {
  kind: "canceled",
  message: "The operation was canceled.",
});
/** An error with the code `CANCELED`. */
export type Canceled = OpError<"CANCELED", "canceled", NoFields>;

/**
 * `TIMED_OUT`, a 504: a time limit passed before the work was done. It is retryable.
 *
 * @example
 * declare const loadTips: (context: Context) => ResultAsync<string[], Unexpected>;
 * const tips = await withTimeout(200, loadTips).orElse(recover(TimedOut, () => ok([])));
 */
export const TimedOut: ErrorDefinition<"TIMED_OUT", "deadline_exceeded"> = /* @__PURE__ */ defineUnchecked(
  "TIMED_OUT",
  {
    kind: "deadline_exceeded",
    message: "The operation timed out.",
  },
);
/** An error with the code `TIMED_OUT`. */
export type TimedOut = OpError<"TIMED_OUT", "deadline_exceeded", NoFields>;

/** One thing that is wrong with an input. Clients see both parts. */
export interface Issue {
  /** The keys and indexes that lead to the wrong value. It is empty for the input as a whole. */
  readonly path: readonly (string | number)[];
  /** What is wrong with the value. */
  readonly message: string;
}

/**
 * `INVALID`, a 400: the input is not valid. Clients see its `issues`. `validate` returns it, and so can you.
 *
 * @example
 * const result = err(Invalid({ issues: [{ path: ["email"], message: "This address is not valid." }] }));
 */
export const Invalid: ErrorDefinition<"INVALID", "invalid_argument", { issues: readonly Issue[] }, "issues"> =
  /* @__PURE__ */ defineUnchecked("INVALID", {
    kind: "invalid_argument",
    message: "The input is not valid.",
    expose: ["issues"],
  });
/** An error with the code `INVALID`. */
export type Invalid = OpError<"INVALID", "invalid_argument", { issues: readonly Issue[] }, "issues">;

// Not an intersection, where TypeScript 5.4 finds no `hasInstance`. Not an interface, which a user's declaration files
// could not name.
type JoinDefinition = {
  (...args: never): JoinError;
  [Symbol.hasInstance](value: unknown): value is Omit<JoinError, never>;
  readonly code: "MULTIPLE";
  readonly kind: Kind;
  readonly message: string;
  readonly severity: Severity;
  readonly retryable: boolean;
  readonly status: number;
  readonly expose: readonly string[];
};

/**
 * `MULTIPLE`: stands for any join in `is`, `find` and `recover`. You cannot call it; make a join with `join`.
 *
 * @example
 * declare const error: unknown;
 * for (const member of find(error, Multiple)?.errors ?? []) console.log(explain(member));
 */
export const Multiple: JoinDefinition =
  // Its type allows no call, so the only errors with this code are those of `join`.
  /* @__PURE__ */ defineUnchecked("MULTIPLE", { kind: "internal", message: "Several errors occurred." });

type UpstreamKind = "internal" | "unavailable" | "deadline_exceeded";

/**
 * `UPSTREAM`: another service failed in a way that you did not list. Its field `status` is what that service
 * answered, and only operators see it. One that you make yourself is a 502.
 *
 * @example
 * declare const response: Response;
 * const result = response.ok ? ok(response) : err(Upstream({ status: response.status }));
 */
export const Upstream: ErrorDefinition<"UPSTREAM", UpstreamKind, { status?: number }> =
  // The adapters make errors of this code with the two other Kinds.
  /* @__PURE__ */ defineUnchecked("UPSTREAM", {
    kind: "internal",
    status: 502,
    message: "A service that we depend on failed.",
  });
/** An error with the code `UPSTREAM`. */
export type Upstream = OpError<"UPSTREAM", UpstreamKind, { status?: number }>;
