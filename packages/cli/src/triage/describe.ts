import { countBy, sum } from "../query/count.ts";
import type { Cause, Secondary } from "../query/failures.ts";
import { severities } from "../query/kinds.ts";
import { pathOf } from "../query/outline.ts";
import { spanOf } from "../query/span.ts";
import type { Case } from "./cases.ts";
import type { Finding } from "./finding.ts";
import type { Sample } from "./samples.ts";

type Description = Omit<
  Finding,
  "requests" | "change" | "since" | "until" | "trend" | "standsOut" | "origin" | "isOrigin"
>;

/** What a failure's own lines say of it. The outlines have only the gist of a message; a drawn line has its words. */
export function describe(
  each: Case,
  own: readonly Sample[],
  byShape: ReadonlyMap<number, Sample[]>,
): Description {
  const { identity, lines, count, services } = each;
  const words = (shape: number, { index, gist }: Cause): string =>
    byShape
      .get(shape)
      ?.at(-1)
      ?.messages[index]?.replace(/ (to|for) request \S+$/, "") || gist;
  const name = countBy(lines, ({ failure }) => [failure.cause.name])[0]?.key;
  const typical = lines.find(({ failure }) => failure.cause.name === name) ?? lines[0]!; // A case has lines.
  const keyOf = ({ ops, cause }: Secondary): string => JSON.stringify([ops, cause.name]);
  const examples = new Map(
    lines
      .toReversed()
      .flatMap(({ shape, secondaries }) =>
        secondaries.map((one) => [keyOf(one), { shape, ...one }] as const),
      ),
  );
  const secondary = countBy(lines, ({ secondaries }) => secondaries.map(keyOf)).map(({ key, count }) => {
    const { shape, ops, cause } = examples.get(key)!; // Made of the same keys.
    return { path: pathOf(ops), cause: cause.name, detail: words(shape, cause), count };
  });
  const [first = null, last = null] = spanOf(lines) ?? [];
  const halfDone = lines.flatMap(({ shape, failedCleanup, inDoubt }) =>
    failedCleanup || inDoubt ? (byShape.get(shape) ?? []) : [],
  );
  return {
    code: identity.code,
    kind: countBy(lines, ({ failure }) => [failure.kind])[0]?.key ?? "",
    severity:
      severities.findLast((level) => lines.some(({ outline }) => outline.severity === level)) ??
      typical.outline.severity,
    ops: identity.ops,
    cause: typical.failure.cause.name,
    detail: words(typical.shape, {
      ...typical.failure.cause,
      index:
        typical.outline.tree.length + typical.outline.branches.length > 0 ? typical.failure.cause.index : 0,
    }),
    count,
    first,
    last,
    services: [...services].filter(Boolean),
    secondary,
    failedCleanup: sum(lines.filter(({ failedCleanup }) => failedCleanup)),
    inDoubt: sum(lines.filter(({ inDoubt }) => inDoubt)),
    example: [...own, ...halfDone].findLast(({ id }) => id !== null)?.id ?? null,
  };
}
