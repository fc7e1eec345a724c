import {
  must,
  ok,
  op,
  opSync,
  type Result,
  type ResultAsync,
  runOp,
  runOpSync,
  type Unexpected,
} from "optrace";
import { type Case, variant } from "../case.ts";

class Methods {
  readonly step = 1;

  load(n: number): ResultAsync<number, Unexpected> {
    return runOp("load", async () => ok(n + this.step));
  }

  twice(n: number): ResultAsync<number, Unexpected> {
    return runOp(
      "twice",
      async function* () {
        return ok(yield* this.load(yield* this.load(n)));
      },
      { self: this },
    );
  }

  parse(n: number): Result<number, Unexpected> {
    return runOpSync("parse", () => ok(n + this.step));
  }

  check(n: number): Result<number, Unexpected> {
    return runOpSync("check", () => this.parse(n).map((parsed) => parsed * 2));
  }
}

class Fields {
  readonly step = 1;

  readonly load = op("load", async (n: number) => ok(n + this.step));

  readonly twice = op("twice", async function* (this: Fields, n: number) {
    return ok(yield* this.load(yield* this.load(n)));
  });

  readonly parse = opSync("parse", (n: number) => ok(n + this.step));

  readonly check = opSync("check", (n: number) => this.parse(n).map((parsed) => parsed * 2));
}

const [methods, fields] = [new Methods(), new Fields()];

export const method = {
  title: "A generator method that calls two async methods, with runOp",
  variants: {
    optrace: variant(
      (n) => methods.twice(n),
      (result) => must(result),
    ),
    "op in a field": variant(
      (n) => fields.twice(n),
      (result) => must(result),
    ),
  },
} satisfies Case;

export const methodSync = {
  title: "A success through two sync methods, with runOpSync",
  variants: {
    optrace: variant(
      (n) => methods.check(n),
      (result) => must(result),
    ),
    "opSync in a field": variant(
      (n) => fields.check(n),
      (result) => must(result),
    ),
  },
} satisfies Case;
