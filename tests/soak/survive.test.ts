import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as optrace from "../../packages/optrace/src/index.ts";
import { build, DEFINITIONS, MARKER, modelIs, plans } from "../../packages/optrace/test/arbitraries.ts";

const {
  explain,
  explainTree,
  fromRecord,
  hasOp,
  is,
  isRetryable,
  kindOf,
  must,
  opPaths,
  ops,
  severityOf,
  toPublic,
  toRecord,
  wrap,
} = optrace;
const holds = (...args) => fc.assert(fc.property(...args), { seed: 8, numRuns: 500 });

test("no reader throws, and each gives its own sort of answer", () => {
  holds(plans, (plan) => {
    const error = build(plan);
    for (const reader of ["classify", "fieldsOf", "rootCause", "join", "isOpError"]) optrace[reader](error);
    optrace.findWhere(error, (each) => each.a.b);
    optrace.findAll(error, Error);
    const answers = [
      kindOf,
      severityOf,
      explain,
      explainTree,
      isRetryable,
      (e) => is(e, e),
      (e) => hasOp(e, "a >> *"),
    ].map((reader) => typeof reader(error));
    expect(answers).toEqual(["string", "string", "string", "string", "boolean", "boolean", "boolean"]);
    expect(explain(error)).not.toMatch(/\p{Cc}/u);
    for (const path of opPaths(error)) expect(path.slice(0, ops(error).length)).toEqual(ops(error));
  });
});

test("the record is well-formed JSON within its cap", () => {
  holds(plans, (plan) => {
    const json = JSON.stringify(toRecord(build(plan)));
    expect(Buffer.byteLength(json)).toBeLessThanOrEqual(65_536);
    // JSON.stringify escapes a surrogate only when it is alone.
    expect(json.replaceAll("\\\\", "")).not.toMatch(/\\ud[89a-f]/);
  });
});

test("a round trip keeps what the readers say", () => {
  const reading = (error) => [
    error.code,
    kindOf(error),
    severityOf(error),
    isRetryable(error),
    ops(error),
    opPaths(error),
    DEFINITIONS.map((each) => is(error, each)),
  ];
  holds(plans, (plan) => {
    const error = wrap(build(plan), "top");
    const record = toRecord(error);
    fc.pre(!record.truncated?.errors);
    expect(reading(must(fromRecord(JSON.stringify(record))))).toEqual(reading(error));
    expect([record.ops, record.branches?.map((branch) => branch.ops) ?? [record.ops]]).toEqual([
      ops(error),
      opPaths(error),
    ]);
  });
});

test("a planted secret reaches neither face", () => {
  holds(plans, (plan) => {
    const error = wrap(build(plan), "top");
    const forms = [
      toRecord(error),
      toPublic(error),
      explain(error),
      inspect(error),
      error.stack,
      { ...error },
    ];
    expect(JSON.stringify(forms).includes(MARKER)).toBe(false);
  });
});

test("is agrees with a naive model", () => {
  holds(
    plans,
    fc.nat(2),
    (plan, definition) => is(build(plan), DEFINITIONS[definition]) === modelIs(plan, definition),
  );
});

test("hasOp agrees with a regular expression, for any pattern", () => {
  const patterns = fc.string({
    unit: fc.constantFrom("a", "b", "c", ".d", "*", "*", ">", " > ", " >> ", " ", "("),
    maxLength: 6,
  });
  const asRegExp = (pattern) => {
    const source = pattern
      .split(/(>>?)/)
      .map(
        (token) =>
          ({ ">": "/", ">>": "/(.*/)?" })[token] ??
          token.trim().replace(/[.(]/g, "\\$&").replaceAll("*", "[^/]*"),
      );
    return source.includes("") ? /$./ : new RegExp(`/${source.join("")}/`);
  };
  holds(plans, fc.array(patterns, { minLength: 20, maxLength: 20 }), (plan, some) => {
    const error = wrap(build(plan), "a");
    const paths = opPaths(error).map((path) => `/${path.join("/")}/`);
    return some.every(
      (pattern) => hasOp(error, pattern) === paths.some((path) => asRegExp(pattern).test(path)),
    );
  });
});

test("fromRecord refuses a damaged record, or gives an error that can be recorded again", () => {
  const places = (value) =>
    typeof value === "object" && value
      ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
      : [];
  const damage = fc.array(
    fc.tuple(
      fc.nat(),
      fc.oneof(
        fc.jsonValue({ maxDepth: 2 }),
        fc.constantFrom(undefined, 0, 1, "cause", "member", "secondary", "MULTIPLE"),
      ),
    ),
    { maxLength: 3 },
  );
  holds(plans, damage, (plan, changes) => {
    const record = JSON.parse(JSON.stringify(toRecord(build(plan))));
    const all = places(record);
    for (const [at, value] of changes) Reflect.set(...all[at % all.length], value);
    const result = fromRecord(record, DEFINITIONS);
    if (result.isErr()) expect(result.error.code).toBe("BAD_RECORD");
    else expect(must(fromRecord(toRecord(result.value))).code).toBe(record.code);
  });
  holds(
    fc.oneof(fc.string(), fc.json(), fc.anything()),
    (junk) => fromRecord(junk).isErr() && optrace.deserializeResult(junk).isErr(),
  );
});
