import type { Attributes, Histogram, Meter } from "@opentelemetry/api";
import type { OpError } from "../../error/types.ts";
import { errorTypeOf } from "./error-type.ts";

/** The boundaries that the conventions advise for durations, in seconds, and two more below them. */
const BUCKETS = [0.0001, 0.001, 0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];
/** Names and codes should be static, but one that is not must not make a series for each call. */
const MAX_SERIES = 1000;
const OTHER = "_OTHER";

/** The histogram of Ops' durations, by Op and code. */
export class Durations {
  readonly #histogram: Histogram;
  readonly #series = new Map<string, Attributes>();

  constructor(meter: Meter) {
    this.#histogram = meter.createHistogram("optrace.op.duration", {
      unit: "s",
      description: "How long each call of an Op took.",
      advice: { explicitBucketBoundaries: BUCKETS },
    });
  }

  record(op: string, error: OpError | undefined, ms: number): void {
    const type = error && errorTypeOf(error);
    const key = error ? `${op}\n${error.code}\n${type}` : op;
    let attributes = this.#series.get(key);
    if (!attributes) {
      const isFull = this.#series.size >= MAX_SERIES;
      const bounded = (text: string): string => (isFull ? OTHER : text);
      attributes = error
        ? { "optrace.op": bounded(op), "optrace.code": bounded(error.code), "error.type": bounded(type!) }
        : { "optrace.op": bounded(op), "optrace.code": "OK" };
      if (!isFull) this.#series.set(key, attributes);
    }
    this.#histogram.record(ms / 1000, attributes);
  }
}
