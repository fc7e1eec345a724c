import { isKind, type Kind } from "../kind.ts";
import { isObject } from "../safe-read.ts";
import { describeAsBundled } from "./describe.ts";
import { treeText } from "./explain.ts";
import { BRAND, type Layer, type Notes, type Origin } from "./layer.ts";
import { specOf } from "./spec.ts";
import { toPublic } from "./public.ts";
import type { OpError as Shape, PublicError } from "./types.ts";
import { isReadByDeno, ownStackSoon, setStackAccessor } from "./uncaught.ts";

const NO_FIELDS = /* @__PURE__ */ Object.freeze({});

const accessorOf = (key: string): PropertyDescriptor =>
  Object.getOwnPropertyDescriptor(OpError.prototype, key)!;

function tree(this: OpError): string {
  return `OpError: ${treeText(this, describeAsBundled)}`;
}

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
    ownStackSoon(this, inner, origin.members !== undefined);
  }

  /** A new layer over an error of this very copy, which needs no look through the brand; otherwise undefined. */
  static over(inner: unknown, op: string | undefined, notes: Notes | undefined): OpError | undefined {
    return isObject(inner) && #origin in inner ? new OpError(inner.#origin, inner, op, notes) : undefined;
  }

  /** A copy of an error, or a proxy of one, has no private fields: it is known by its public face alone. */
  static #originOf(error: OpError): Origin | undefined {
    if (#origin in error) return error.#origin;
    const { code, kind, message } = error as Shape;
    return Object.hasOwn(error, "kind") && isKind(kind)
      ? { spec: specOf(code, { kind, message }) }
      : undefined;
  }

  get fields(): object {
    return OpError.#originOf(this)?.fields ?? NO_FIELDS;
  }

  get cause(): unknown {
    const origin = OpError.#originOf(this);
    return origin?.opaque || ("Deno" in globalThis && isReadByDeno(new Error())) ? undefined : origin?.cause;
  }

  get errors(): readonly unknown[] | undefined {
    return OpError.#originOf(this)?.members?.();
  }

  get retryAfter(): number | undefined {
    return OpError.#originOf(this)?.retryAfter;
  }

  get stack(): string {
    // For an uncaught error Node prints the stack and then, skipping custom inspectors, the raw `cause` and
    // `errors`, secrets and all. It leaves a getter alone if that is the error's own, so they become that here.
    for (const key of ["cause", "errors"]) Reflect.defineProperty(this, key, accessorOf(key));
    return tree.call(this);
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
    setStackAccessor(Object.getOwnPropertyDescriptor(prototype, "stack")!);
    // Of an uncaught error that the engine did not make, Bun runs this getter alone, and prints it as a frame.
    if ("Bun" in globalThis) Object.defineProperty(prototype, "sourceURL", { get: tree });
    Object.defineProperties(prototype, {
      name: { value: "OpError", writable: true },
      // Vue's state and test runners' diffs proxy or copy what is tagged as an Object, and leave the rest as it is.
      [Symbol.toStringTag]: { value: "OpError" },
      [Symbol.for("nodejs.util.inspect.custom")]: { value: tree },
      [BRAND]: {
        get(this: OpError): Partial<Layer> | undefined {
          if (#origin in this)
            return { self: this, origin: this.#origin, inner: this.#inner, op: this.#op, notes: this.#notes };
          const origin = OpError.#originOf(this);
          return origin && { self: this, origin };
        },
      },
    });
  }
}
