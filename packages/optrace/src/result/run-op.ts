import { Ok, type Result, type ResultAsync } from "neverthrow";
import type { Notes } from "../error/layer.ts";
import { checkName } from "../error/misuse.ts";
import type { Definition } from "../error/types.ts";
import { shared } from "../settings.ts";
import { caller, syncCaller, withFields, withFieldsLater } from "./call.ts";
import { resultAsync, typed } from "./fast-async.ts";
import { cheaper } from "./inline-generator.ts";
import { thrown } from "./settle.ts";
import type {
  AdoptOption,
  FailureOf,
  MustReturn,
  MustReturnNow,
  OkOf,
  Outcome,
  SyncOutcome,
} from "./types.ts";

/** Options of `runOp` and `runOpSync`. */
export interface RunOpOptions<This, Adopted extends Definition> extends AdoptOption<Adopted> {
  /** The body's `this`, for a generator, which cannot be an arrow. */
  self?: This;
  /** Fields for operators, added to a failure. A function that gives them is called on failure only. */
  fields?: object;
}

const isLazy = (fields: unknown): fields is () => object => typeof fields === "function";

const notesOf = (fields: object | undefined): Notes | undefined =>
  typeof fields === "object" ? { fields } : undefined;

/**
 * Runs a body at once as an Op, inside an ordinary method or function. It gives a ResultAsync and never throws or
 * rejects; the body and its failures are treated as by `op`.
 */
export function runOp<R extends Outcome | MustReturn, This = undefined, Adopted extends Definition = never>(
  name: string,
  body: (this: NoInfer<This>) => R,
  options?: RunOpOptions<This, Adopted>,
): ResultAsync<OkOf<R>, FailureOf<R, Adopted>> {
  try {
    const fields = options?.fields;
    const result = caller(name, cheaper(body), options?.adopt, notesOf(fields)).call(options?.self);
    // The signature gives its Result its types.
    return isLazy(fields) ? withFieldsLater(result, fields) : (result as never);
  } catch (cause) {
    return resultAsync(thrown(cause));
  }
}

function outcomeOf(body: (this: never) => unknown, self: unknown): unknown {
  try {
    // The signature pairs the body with its `this`.
    return body.call(self as never);
  } catch (cause) {
    return thrown(cause);
  }
}

const given = (outcome: unknown) => (): unknown => outcome;

/** As `runOp`, for a synchronous body: it gives a Result. An async body does not compile. */
export function runOpSync<
  R extends SyncOutcome | MustReturnNow,
  This = undefined,
  Adopted extends Definition = never,
>(
  name: string,
  body: (this: NoInfer<This>) => R,
  options?: RunOpOptions<This, Adopted>,
): Result<OkOf<R>, FailureOf<R, Adopted>> {
  try {
    let run = cheaper(body);
    // A success that nobody watches needs nothing built. Any other outcome takes the common path from here.
    if (!shared.watch && !options?.adopt && typeof body === "function") {
      checkName("an Op name", name);
      const outcome = outcomeOf(run, options?.self);
      if (outcome instanceof Ok) return typed(outcome);
      run = given(outcome);
    }
    const fields = options?.fields;
    const result = syncCaller(name, run, options?.adopt, notesOf(fields)).call(options?.self);
    return typed(isLazy(fields) ? withFields(result, fields) : result);
  } catch (cause) {
    return typed(thrown(cause));
  }
}
