import { expectTypeOf, test } from "vitest";
import { Busy, NotFound } from "../../test/errors.ts";
import {
  err,
  type ErrOf,
  ok,
  type OkOf,
  op,
  type OpError,
  type Outcome,
  type Result,
  type ResultAsync,
  runOp,
  runOpSync,
  type Traced,
  type Unexpected,
} from "../index.ts";

type Found<T> = ResultAsync<T, NotFound | Unexpected>;

export class Store<Row> {
  readonly #rows: Row[] = [];
  protected readonly size = 10;

  at(index: number) {
    return runOp("store.at", () => (index in this.#rows ? ok(this.#rows[index] as Row) : err(NotFound())));
  }

  pick<Key extends keyof Row>(key: Key, index = 0) {
    return runOp(
      "store.pick",
      async function* () {
        const row = yield* this.at(index + this.size + this.#rows.length);
        return ok(row[key]);
      },
      { self: this, fields: { key } },
    );
  }

  get(index: number): Found<Row>;
  get(indices: number[]): Found<Row[]>;
  get(which: number | number[]): Found<Row | Row[]> {
    return runOp(
      "store.get",
      async function* () {
        if (typeof which === "number") return this.at(which);
        const rows: Row[] = [];
        for (const index of which) rows.push(yield* this.at(index));
        return ok(rows);
      },
      { self: this },
    );
  }

  count(from = 0): Result<number, Unexpected> {
    return runOpSync(
      "store.count",
      function* () {
        return ok(from in this.#rows ? 1 + (yield* this.count(from + 1)) : 0);
      },
      { self: this },
    );
  }
}

class Named extends Store<{ name: string }> {
  override at(index: number) {
    return runOp("named.at", () => super.at(index));
  }
}

test("a method keeps its generics, overloads and default parameters", () => {
  const store = new Store<{ name: string; age: number }>();
  expectTypeOf(store.pick("age")).toEqualTypeOf<Found<number>>();
  expectTypeOf(store.pick<"name">).parameters.toEqualTypeOf<[key: "name", index?: number]>();
  expectTypeOf(new Named().get(1)).toEqualTypeOf<Found<{ name: string }>>();
  expectTypeOf(new Named().get([1])).toEqualTypeOf<Found<{ name: string }[]>>();
  expectTypeOf(new Named().at(1)).toEqualTypeOf<Found<{ name: string }>>();
});

test("runOp infers one Result, as op does", () => {
  expectTypeOf(runOp("a", async () => (Math.random() ? ok(1) : err(Busy())))).toEqualTypeOf<
    ResultAsync<number, Busy | Unexpected>
  >();
  expectTypeOf(runOpSync("a", () => err("text"))).toEqualTypeOf<Result<never, Unexpected>>();
});

test("what must not compile about runOp", () => {
  // @ts-expect-error no Result
  runOp("a", () => 1);
  // @ts-expect-error async body
  runOpSync("a", async () => ok(1));
  // @ts-expect-error the body gets no arguments
  runOp("a", (id: number) => ok(id));
  runOp("a", function* () {
    // @ts-expect-error there is no self
    return ok(this.size);
  });
  const sized = function (this: { size: number }) {
    return ok(this.size);
  };
  // @ts-expect-error the body needs a self
  runOp("a", sized);
  // @ts-expect-error a self of the wrong type
  runOp("a", sized, { self: { size: "" } });
});

test("Outcome types a helper that takes a body", () => {
  const timed = <R extends Outcome>(body: () => R): ResultAsync<OkOf<R>, Traced<ErrOf<R>> | Unexpected> =>
    runOp("timed", body);
  const logged = <Args extends unknown[], R extends Outcome<OpError>>(body: (...args: Args) => R) =>
    op("logged", body);
  expectTypeOf(
    timed(async function* () {
      return ok(yield* new Named().pick("name"));
    }),
  ).toEqualTypeOf<Found<string>>();
  expectTypeOf(logged((n: number) => (n ? ok(n) : err(NotFound())))(1)).toEqualTypeOf<Found<number>>();
});

test("an async method gives code that wants one a Promise of the Result", () => {
  interface Finder {
    find(index: number): Promise<Result<{ name: string }, NotFound | Unexpected>>;
  }
  const store = new Named();
  ({ find: async (index) => runOp("a", () => store.at(index)) }) satisfies Finder;
  // @ts-expect-error a ResultAsync is no Promise
  ({ find: (index) => store.at(index) }) satisfies Finder;
});
