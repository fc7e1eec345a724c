import { err, ok, type Result } from "neverthrow";
import { toPublic } from "../error/print/public.ts";
import type { Definition, ErrorOf, OpError, PublicError } from "../error/types.ts";
import type { Kind } from "../kind.ts";
import { badRecord, type BadRecord, checkShape, FLAG, Malformed } from "./check.ts";
import type { PublicOf } from "./public-types.ts";
import { fromPublic } from "./revive.ts";

/** A Result as plain data, with its error in the public form. */
export type SerializedResult<T, Code extends string = string, Form = PublicError<Code>> =
  { ok: true; value: T } | { ok: false; error: Form };

type CodeOf<E> = E extends OpError ? E["code"] : "UNEXPECTED";

/** A listed definition's error has its exposed fields, as they were sent. */
type Revived<Code, Listed> = Code extends string
  ? WithFields<Code, PublicOf<Extract<Listed, { code: Code }>>>
  : never;
type WithFields<Code extends string, Form> = [Form] extends [never]
  ? OpError<Code>
  : Form extends { kind: infer K extends Kind; fields?: infer Fields extends object }
    ? string extends keyof Fields
      ? OpError<Code>
      : OpError<Code, K, Fields, keyof Fields & string>
    : OpError<Code>;

/**
 * Returns a Result as plain data, for server actions and RPC. The error is in its public form, and a test of its
 * `code` narrows its `fields`. The value is left as it is.
 *
 * @example
 * declare const saved: Result<number, Invalid | Unexpected>;
 * const reply = serializeResult(saved);
 * if (!reply.ok && reply.error.code === "INVALID") console.log(reply.error.fields.issues);
 */
export function serializeResult<T, E>(
  result: Result<T, E>,
): SerializedResult<T, CodeOf<E>, PublicError<CodeOf<E>> & PublicOf<E>> {
  // The public form has the error's own code and exposed fields.
  return result.isOk()
    ? { ok: true, value: result.value }
    : { ok: false, error: toPublic(result.error) as never };
}

/**
 * Turns what `serializeResult` returned back into a Result, as far as the public form allows. Its codes stay in the
 * type. A listed definition supplies its severity, status, retry rule and the types of its exposed fields. Any other
 * input returns `BAD_RECORD`. Never throws.
 *
 * @example
 * declare const reply: SerializedResult<number, "INVALID" | "UNEXPECTED">;
 * const saved = deserializeResult(reply, [Invalid]);
 */
export function deserializeResult<T, Code extends string = never, D extends Definition = Definition>(
  data: SerializedResult<T, Code>,
  definitions?: readonly D[],
): Result<T, Revived<Code, ErrorOf<D>> | BadRecord>;
/** As above, for data of unknown type, such as parsed JSON. */
export function deserializeResult(
  data: unknown,
  definitions?: readonly Definition[],
): Result<unknown, OpError>;
export function deserializeResult(
  data: unknown,
  definitions: readonly Definition[] = [],
): Result<unknown, OpError> {
  try {
    checkShape(data, "result", { ok: FLAG });
    const result = data as SerializedResult<unknown>;
    return result.ok ? ok(result.value) : err(fromPublic(result.error, definitions, "result.error"));
  } catch (problem) {
    return err(badRecord("malformed", problem instanceof Malformed ? problem.message : "it cannot be read"));
  }
}
