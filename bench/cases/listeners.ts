import { strictEqual } from "node:assert";
import { context } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import {
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from "@opentelemetry/sdk-metrics";
import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
import { must, ok, op, pipeline, retry } from "optrace";
import { instrument } from "optrace/otel";
import { explore } from "optrace/testing";
import { type Case, type Variant, variant } from "../case.ts";

const repo = op("repo.get", async (id: number) => ok(id));
const service = op("users.get", (id: number) => repo(id));
const handler = op("http.get", (id: number) => service(id));

/** The real SDK records everything, and exports nothing. */
function instrumented(spans: string): Variant {
  let started = false;
  const start = (): void => {
    started = true;
    context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
    const readers = [new PeriodicExportingMetricReader({ exporter: new InMemoryMetricExporter(1) })];
    const tracer = new BasicTracerProvider().getTracer("bench");
    instrument({ tracer, meter: new MeterProvider({ readers }).getMeter("bench"), spans });
  };
  return variant(
    (id) => (started || start(), handler(id)),
    (result) => must(result),
  );
}

export const listeners = {
  title: "A success through three async Ops, with no listener and under instrument()",
  variants: {
    optrace: variant(handler, (result) => must(result)),
    "histogram only": instrumented("none"),
    "histogram and spans": instrumented("*"),
  },
} satisfies Case;

const CALLS = 250;
const write = op("db.write", async (rows: Set<number>, row: number) => ok(rows.add(row)));
const order = Array.from({ length: CALLS }).reduce<ReturnType<typeof pipeline<Set<number>>>>(
  // Each step keeps the value, so the pipeline's type stays but for being async.
  (steps, _, row) => steps.check(`s${row}`, (rows) => retry(() => write(rows, row))) as never,
  pipeline<Set<number>>("order"),
);

export const exploration = {
  title: `explore: 1,001 runs of a scenario of ${CALLS} retried writes in memory`,
  slow: true,
  variants: {
    optrace: variant(
      () => explore(() => order.run(new Set())),
      ({ runs }) => strictEqual(runs, 4 * CALLS + 1),
    ),
  },
} satisfies Case;
