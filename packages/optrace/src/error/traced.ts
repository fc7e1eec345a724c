import type { Unexpected } from "./built-in.ts";
import type { Bare, BareJoin, JoinError, OpError } from "./types.ts";

/** An error once it has gained an Op. Whatever is no OpError becomes `UNEXPECTED`. */
export type Traced<E> = E extends OpError
  ? E extends Bare
    ? E extends BareJoin<infer M>
      ? JoinError<M>
      : E
    : E
  : Unexpected;
