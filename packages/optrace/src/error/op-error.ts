import type { Kind } from "../kind.ts";
import { isObject } from "../safe-read.ts";
import { explainTree } from "./explain.ts";
import { BRAND, type Layer, type Notes, type Origin } from "./layer.ts";
import { toPublic } from "./public.ts";
import type { OpError as Shape, PublicError } from "./types.ts";

const NO_FIELDS = /* @__PURE__ */ Object.freeze({});

/**
 * It inherits from `Error.prototype` but never calls the Error constructor, which is 50 times slower even
 * with `stackTraceLimit = 0`. Only the three safe properties are its own, so a spread or a clone leaks nothing.
 */
export class OpError implements Shape {
  declare readonly name: "OpError";
  declare readonly code: string;
  declare readonly kind: Kind;
  declare readonly message: string;
  readonly #origin: Origin;
  readonly #inner: Shape | undefined;
  readonly #op: string | undefined;
  readonly #notes: Notes | undefined;

  constructor(origin: Origin, inner?: Shape, op?: string, notes?: Notes) {
    const { spec } = origin;
    this.code = spec.code;
    this.kind = spec.kind;
    this.message = spec.message;
    this.#origin = origin;
    this.#inner = inner;
    this.#op = op;
    this.#notes = notes;
  }

  /** A new layer over an error of this very copy, which needs no look through the brand; otherwise undefined. */
  static over(inner: unknown, op: string | undefined, notes: Notes | undefined): OpError | undefined {
    return isObject(inner) && #origin in inner ? new OpError(inner.#origin, inner, op, notes) : undefined;
  }

  get fields(): object {
    return this.#origin.fields ?? NO_FIELDS;
  }

  get cause(): unknown {
    return this.#origin.opaque ? undefined : this.#origin.cause;
  }

  get errors(): readonly unknown[] | undefined {
    return this.#origin.members?.();
  }

  get retryAfter(): number | undefined {
    return this.#origin.retryAfter;
  }

  get stack(): string {
    // For an uncaught error Node prints the stack and then, skipping custom inspectors, the raw `cause` and
    // `errors`, secrets and all. It leaves a getter alone if that is the error's own, so they become that here.
    for (const key of ["cause", "errors"] as const) {
      Reflect.defineProperty(this, key, Object.getOwnPropertyDescriptor(OpError.prototype, key)!);
    }
    return `OpError: ${explainTree(this)}`;
  }

  /** Frameworks and test runners rewrite stacks. */
  set stack(value: string) {
    Reflect.defineProperty(this, "stack", { value, writable: true, configurable: true });
  }

  toJSON(): PublicError {
    return toPublic(this);
  }

  static {
    const prototype: object = Object.setPrototypeOf(this.prototype, Error.prototype) as object;
    Object.defineProperties(prototype, {
      name: { value: "OpError", writable: true },
      [Symbol.for("nodejs.util.inspect.custom")]: {
        value(this: OpError) {
          return `OpError: ${explainTree(this)}`;
        },
      },
      [BRAND]: {
        get(this: OpError): Layer {
          return { self: this, origin: this.#origin, inner: this.#inner, op: this.#op, notes: this.#notes };
        },
      },
    });
  }
}
