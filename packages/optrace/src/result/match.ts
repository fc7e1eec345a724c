import type { OpError } from "../error/types.ts";
import { toOpError } from "../error/wrap.ts";

/** The errors of `E` that can have a code or Kind outside `V`. */
type Lacking<E, Key extends "code" | "kind", V> = E extends OpError ? (E[Key] extends V ? never : E) : never;

// Keyed by remapping, which visits each error once. Filtering the union for each code would be quadratic.
type Handlers<E extends OpError, Key extends "code" | "kind"> = {
  [Each in E as Each[Key]]: (error: Each) => unknown;
};
type Impossible<H, V> = { [K in Exclude<keyof H, V>]: `${K & string} cannot happen here` };
type Closed<E extends OpError> = string extends E["code"]
  ? "any code can happen here: pass otherwise"
  : unknown;
type Given<Handler> = Handler extends (error: never) => infer R ? R : never;
type Returned<H> = Given<H[keyof H]>;

type Handler = (error: never) => unknown;

function dispatch(
  key: "code" | "kind",
  value: unknown,
  handlers: Record<string, Handler | undefined>,
  otherwise?: Handler,
): unknown {
  const error = toOpError(value);
  const handler = (Object.hasOwn(handlers, error[key]) && handlers[error[key]]) || otherwise;
  if (!handler) throw new TypeError(`optrace: no handler for the ${key} ${error[key]}`, { cause: error });
  // The signatures below pair each handler with the errors of its key.
  return handler(error as never);
}

/** Calls the handler for the error's outermost code. A code that is left out, or that cannot happen, does not compile. */
export function matchError<E extends OpError, H extends Handlers<E, "code">>(
  error: E,
  handlers: H & Impossible<H, E["code"]> & Closed<E>,
): Returned<H>;
/** Calls the handler for the error's outermost code, or `otherwise` with the errors that are left. */
export function matchError<E extends OpError, H extends Partial<Handlers<E, "code">>, R>(
  error: E,
  handlers: H & Partial<Handlers<E, "code">> & Impossible<H, E["code"]>,
  otherwise: (error: Lacking<E, "code", keyof H>) => R,
): Returned<H> | R;
export function matchError(error: unknown, handlers: Record<string, Handler>, otherwise?: Handler): unknown {
  return dispatch("code", error, handlers, otherwise);
}

/** Calls the handler for the error's Kind. A Kind that is left out, or that cannot happen, does not compile. */
export function matchKind<E extends OpError, H extends Handlers<E, "kind">>(
  error: E,
  handlers: H & Impossible<H, E["kind"]>,
): Returned<H>;
/** Calls the handler for the error's Kind, or `otherwise` with the errors that are left. */
export function matchKind<E extends OpError, H extends Partial<Handlers<E, "kind">>, R>(
  error: E,
  handlers: H & Partial<Handlers<E, "kind">> & Impossible<H, E["kind"]>,
  otherwise: (error: Lacking<E, "kind", keyof H>) => R,
): Returned<H> | R;
export function matchKind(error: unknown, handlers: Record<string, Handler>, otherwise?: Handler): unknown {
  return dispatch("kind", error, handlers, otherwise);
}
