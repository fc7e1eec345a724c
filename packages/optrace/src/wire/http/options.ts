import { checkOptions, type RequestOptions } from "../../boundary/options.ts";
import { checkFunction, misuse } from "../../error/misuse.ts";
import type { PublicError } from "../../error/types.ts";
import type { Problem } from "./problem.ts";

/** Options of `boundary`. */
export interface BoundaryOptions<Request> extends RequestOptions<Request> {
  /** Another JSON body in place of the problem, for clients that already read one. It is given the public form only. */
  render?: ((error: PublicError, problem: Problem) => unknown) | undefined;
  /** The `WWW-Authenticate` header of a 401 to which no handler or middleware gave one, such as `Bearer realm="api"`. */
  challenge?: string | undefined;
}

export function checkHttpOptions(options: BoundaryOptions<never>): void {
  checkOptions(options);
  const { render, challenge } = options;
  if (render) checkFunction("the boundary's render", render);
  if (challenge !== undefined && !(typeof challenge === "string" && /^[!-~][ -~]*$/.test(challenge)))
    throw misuse("the boundary's challenge", 'one line of ASCII, such as Bearer realm="api"', challenge);
}
