import { SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { expect, test } from "vitest";
import { defineError, explain, join, wrap } from "../../index.ts";
import { KINDS } from "../../kind.ts";
import { recordError } from "./index.ts";

const make = (kind, more = {}) => defineError(kind.toUpperCase(), { kind, message: "Failed.", ...more })();

function exported(error, kind = SpanKind.SERVER) {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
  const span = provider.getTracer("test").startSpan("request", { kind });
  recordError(span, error);
  span.end();
  const [{ attributes, status, events }] = exporter.getFinishedSpans();
  return { attributes, status, events };
}

test("a client's fault gives attributes alone", () => {
  expect(exported(wrap(wrap(make("not_found"), "repo.get"), "vault.open"))).toEqual({
    attributes: {
      "optrace.code": "NOT_FOUND",
      "optrace.kind": "not_found",
      "optrace.severity": "info",
      "optrace.ops": ["vault.open", "repo.get"],
    },
    status: { code: SpanStatusCode.UNSET },
    events: [],
  });
});

test("only server faults set the error status, and a definition's own status decides", () => {
  const fails = (error) => exported(error).status.code === SpanStatusCode.ERROR;
  expect(Object.keys(KINDS).filter((kind) => fails(make(kind)))).toEqual([
    "internal",
    "unknown",
    "data_loss",
    "unimplemented",
    "unavailable",
    "deadline_exceeded",
  ]);
  expect(fails(make("resource_exhausted", { status: 507 }))).toBe(true);
  expect(fails(make("unimplemented", { status: 405 }))).toBe(false);
  expect(fails(null)).toBe(true);
});

test("a server fault adds a redacted exception event", () => {
  const error = wrap(Object.assign(new Error("password=MARKER"), { sql: "MARKER" }), "db.connect", {
    token: "MARKER",
  });
  const span = exported(error);
  expect(span).toMatchObject({
    attributes: { "error.type": "UNEXPECTED" },
    status: { message: "db.connect: UNEXPECTED: password=[redacted]" },
    events: [
      {
        name: "exception",
        attributes: { "exception.type": "UNEXPECTED", "exception.message": explain(error) },
      },
    ],
  });
  expect(span.events[0].attributes["exception.stacktrace"]).toMatch(/at db\.connect[^]*otel\.test\.ts/);
  expect(JSON.stringify(span)).not.toContain("MARKER");
});

test("a join lists its branches, and fails the span if one of them is a server fault", () => {
  const span = exported(wrap(join(wrap(make("not_found"), "a"), wrap(make("unavailable"), "b")), "all"));
  expect(span.attributes["optrace.branches"]).toEqual(["all: a: NOT_FOUND", "all: b: UNAVAILABLE"]);
  expect(span.status.code).toBe(SpanStatusCode.ERROR);
});

test("without a recording span the error is not even read", () => {
  let reads = 0;
  const error = new Proxy({}, { get: () => void reads++ });
  recordError(trace.getActiveSpan(), error);
  recordError(trace.getTracer("no provider").startSpan("request"), error);
  expect(reads).toBe(0);
});

test("on a client's span a 4xx is an error, unless the caller canceled", () => {
  const onClient = (kind) => exported(make(kind), SpanKind.CLIENT);
  expect(onClient("not_found")).toMatchObject({
    status: { code: SpanStatusCode.ERROR },
    attributes: { "error.type": "NOT_FOUND" },
  });
  expect(onClient("canceled").status.code).toBe(SpanStatusCode.UNSET);
});

class DatabaseError extends Error {
  name = "error";
  code = "40P01";
}
const refused = Object.assign(new Error("connect"), { code: "ECONNREFUSED" });

test.each([
  ["TypeError", new TypeError("x is undefined")],
  ["DatabaseError", new Error("query failed", { cause: new DatabaseError() })],
  ["ECONNREFUSED", new TypeError("fetch failed", { cause: refused })],
  ["TimeoutError", new DOMException("late", "TimeoutError")],
  ["DATA_LOSS", new Error("wrapped", { cause: make("data_loss") })],
  ["UNEXPECTED", "a string"],
  ["UNEXPECTED", Object.assign(new Error("x"), { name: "user 17 is missing" })],
])("error.type of an UNEXPECTED is %s", (type, thrown) => {
  expect(exported(wrap(thrown, "a.b")).attributes["error.type"]).toBe(type);
});
