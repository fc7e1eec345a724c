// The operators' face under the precise rules.
import type { Budget } from "../redact/budget.ts";
import { bundled } from "../redact/policy.ts";
import { PRECISE } from "../redact/precise.ts";
import type { Face, JsonObject } from "../redact/value.ts";
import { describeForeign, faceFor, type OperatorFace, summarize } from "./describe.ts";
import { factsOf } from "./facts.ts";
import { walk } from "./walk.ts";

const MAX_CAUSES_IN_FIELD = 8;

function describeInField(error: object, budget: Budget, outer: Face, parents?: unknown[]): JsonObject {
  // The reason is often only in a cause or a member: Drizzle's SQLSTATE, the addresses of an AggregateError.
  const errors = walk(error)
    .slice(0, 1 + Math.min(MAX_CAUSES_IN_FIELD, budget.items))
    .map(({ value }) => value);
  // Only an operator's face has this function.
  const face = faceFor(outer as OperatorFace, [], errors);
  const [own, ...causes] = errors.map((value, index): JsonObject => {
    const { props, ...entry } = index
      ? summarize(value, budget, face, parents)
      : describeForeign(value, budget, face);
    budget.values--;
    return { ...entry, ...props };
  });
  return causes.length ? { ...own, causes } : own!;
}

const upgrade = (): OperatorFace =>
  Object.assign(bundled, PRECISE, { facts: factsOf, error: describeInField });

/** A bundler drops this where nothing uses it. Where it stays, it also becomes the face of `.stack` and `console.log`. */
export const OPERATOR: OperatorFace = /* @__PURE__ */ upgrade();
