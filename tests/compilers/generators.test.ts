import { runInNewContext } from "node:vm";
import * as o from "optrace";
import { describe, expect, test } from "vitest";
import { COMPILERS, OLD_HELPERS, require } from "./compilers.ts";

const Denied = o.defineError("DENIED", { kind: "permission_denied", message: "No." });
const Stuck = o.defineError("STUCK", { kind: "internal", message: "Stuck." });

function load(code, evaluate = eval) {
  const module = { exports: {} };
  evaluate(`(function (module, exports, require) {${code}\n})`)(module, module.exports, require);
  return module.exports.bodies;
}
const native = load(COMPILERS["tsc 6.0 es2022"]());
const downLevelled = load(COMPILERS["tsc 6.0 es2017"]());

/** Each gives an operand that fails, and what that operand logs by itself. */
const operandsOf = (bodies) => {
  const leaves = {
    "an op": (error) => o.op("auth.check", () => o.err(error))(),
    "a sync Result": (error) => o.err(error),
    "a plain ResultAsync": (error) => o.errAsync(error),
    "safeUnwrap()": (error) => o.err(error).safeUnwrap(),
  };
  const inside = (makers, shape, leaf) => (error, log) =>
    makers.reduce(
      (operand, make) => () => make(operand, (word) => log(`nested ${word}`))[shape](),
      () => leaf(error),
    )();
  return Object.entries(leaves).flatMap(([name, leaf]) => [
    [name, leaf, []],
    [`a generator around ${name}`, inside([bodies], "guarded", leaf), ["nested finally"]],
    [`a native generator around ${name}`, inside([native], "guarded", leaf), ["nested finally"]],
    [
      `a generator from tsc es2017 around ${name}`,
      inside([downLevelled], "guarded", leaf),
      ["nested finally"],
    ],
    [
      `three generators around ${name}`,
      inside([bodies, native, bodies], "guarded", leaf),
      Array(3).fill("nested finally"),
    ],
    ...(/sync Result|safe/.test(name)
      ? [[`a sync generator around ${name}`, inside([bodies], "sync", leaf), ["nested finally"]]]
      : []),
  ]);
};

const RUNNERS = {
  op: (body) => o.op("doc.remove", body)(),
  runOp: (body) => o.runOp("doc.remove", body),
  "a pipeline's step": (body) => o.pipeline("p").step("s", body).run(),
  "a walker's step": (body) => o.breakOnError({}, [o.step("s", body)]),
  group: (body) => o.group([body]),
  traverse: (body) => o.traverse([1], body),
  scope: (body) => o.scope(body),
  go: (body) => o.scope((s) => o.ok(s.go(body))),
  defer: (body) => o.scope((s) => o.ok(s.defer(body))),
  retry: (body) => o.retry(body),
  withTimeout: (body) => o.withTimeout(60_000, body),
  transact: (body) => o.transact((work) => work({}), body),
  recover: (body) => o.errAsync(Stuck()).orElse(o.recover(Stuck, body)),
  sticky(body) {
    const calls = o.sticky();
    void calls.run(body);
    return calls.result();
  },
};

/** Their helpers end a `finally` block at its first `await` when a generator is closed, whoever closes it. */
const CUTS_FINALLY = /^(esbuild|swc) es(5|2015|2017)/;

const SHAPES = {
  plain: () => [],
  guarded: () => ["finally"],
  awaiting: (_, name) => ["inner finally", ...(CUTS_FINALLY.test(name) ? [] : ["finally"])],
  looping: () => ["inner finally", "finally"],
  cleaning: (nested) => ["inner finally", ...nested, "finally"],
  disposing: () => ["finally"],
};

async function run(bodies, shape, operand, runner = RUNNERS.op) {
  const logged = [];
  const log = (word) => void logged.push(word);
  const { error } = await runner(
    bodies(
      () => operand(Denied(), log),
      log,
      () => operand(Stuck(), log),
    )[shape],
  );
  // A body that ran on would have logged by now.
  await new Promise(setImmediate);
  return { code: error?.code, logged, cleanupFailed: o.explainTree(error).includes("secondary: STUCK") };
}

describe.each(Object.keys(COMPILERS))("%s", (name) => {
  const bodies = load(COMPILERS[name]());

  test.each(operandsOf(bodies))("after %s fails, only `finally` runs", async (_, operand, nested) => {
    for (const [shape, rest] of Object.entries(SHAPES)) {
      expect({ shape, ...(await run(bodies, shape, operand)) }).toEqual({
        shape,
        code: "DENIED",
        logged: [...nested, ...rest(nested, name)],
        cleanupFailed: shape === "cleaning",
      });
    }
  });

  test.each(Object.keys(RUNNERS))("%s stops at each operand", async (runner) => {
    for (const [, operand, nested] of operandsOf(bodies)) {
      expect(await run(bodies, "guarded", operand, RUNNERS[runner])).toMatchObject({
        code: "DENIED",
        logged: [...nested, "finally"],
      });
    }
  });

  test("a sync generator stops too", async () => {
    const inOpSync = (body) => o.opSync("doc.remove", body)();
    expect(await run(bodies, "sync", o.err, inOpSync)).toMatchObject({ code: "DENIED", logged: ["finally"] });
  });
});

describe.each([
  ...Object.keys(OLD_HELPERS).map((name) => [name, () => load(OLD_HELPERS[name]())]),
  ["tsc es2017 in another realm", () => load(COMPILERS["tsc 6.0 es2017"](), (code) => runInNewContext(code))],
])("%s", (_, loaded) => {
  const bodies = loaded();

  test.each(operandsOf(bodies))("after %s fails, nothing runs but at most `finally`", async (_, operand) => {
    for (const shape of ["plain", "guarded", "looping"]) {
      const { code, logged } = await run(bodies, shape, operand);
      expect([code, logged.filter((word) => !word.endsWith("finally"))]).toEqual(["DENIED", []]);
    }
  });
});

test.each(["tsc 6.0 es2022", "Babel for chrome 58"])(
  "%s runs `finally` in another realm too",
  async (name) => {
    const bodies = load(COMPILERS[name](), (code) => runInNewContext(code));
    for (const [, operand] of operandsOf(bodies).filter(([, , nested]) => !nested.length))
      expect(await run(bodies, "guarded", operand)).toMatchObject({ code: "DENIED", logged: ["finally"] });
  },
);
