// A generator function that is written inside a method is made anew by each call. V8 gives each one a prototype of its
// own, and its generator a shape that no lookup has seen, which costs more than all the rest of `runOp`.

type Body = (this: never) => unknown;
type Methods = Pick<Generator, "next" | "return">;

/** A generator behind one fixed shape. */
class Steps {
  readonly #generator: unknown;
  readonly #methods: Methods;

  constructor(generator: unknown, methods: Methods) {
    this.#generator = generator;
    this.#methods = methods;
  }

  next(): unknown {
    return this.#methods.next.call(this.#generator);
  }

  return(value: unknown): unknown {
    return this.#methods.return.call(this.#generator, value);
  }
}

/** A body that does the same, and for an inline generator function at about half the cost. */
export function cheaper(body: Body): Body {
  if (typeof body !== "function" || !(Symbol.toStringTag in body)) return body;
  // What a generator function inherits from has a `prototype`, with the methods of all generators.
  const methods = (Object.getPrototypeOf(body) as { prototype?: Methods } | null)?.prototype;
  // One with a name may be used again, and then it is cheapest as it is.
  if (!methods?.return || body.name || !Reflect.set(body, "prototype", methods)) return body;
  return function () {
    return new Steps(body.call(this), methods);
  };
}
