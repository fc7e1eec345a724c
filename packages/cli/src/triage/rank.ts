import { compareText } from "../query/count.ts";
import { isServerFault } from "../query/kinds.ts";
import type { Finding } from "./finding.ts";

export const hasRisen = ({ change }: Finding): boolean => change === "new" || change === "rising";

/** A server's fault, or a failure that left something behind. */
export const isSerious = ({ kind, severity, secondary }: Finding): boolean =>
  isServerFault(kind) || severity === "error" || severity === "fatal" || secondary.length > 0;

/** Worst first: serious before routine, and within each what has risen, origins before their echoes, then the largest. */
export function ranked(findings: readonly Finding[]): Finding[] {
  const marks = (each: Finding): boolean[] => [
    isSerious(each),
    each.change !== "gone",
    hasRisen(each),
    hasRisen(each) && each.isOrigin,
    each.secondary.length > 0,
    each.origin === null,
  ];
  const score = (each: Finding): number => marks(each).reduce((sum, mark) => 2 * sum + Number(mark), 0);
  const name = ({ code, ops, cause, detail }: Finding): string => JSON.stringify([code, ops, cause, detail]);
  return findings.toSorted(
    (a, b) => score(b) - score(a) || b.count - a.count || compareText(name(a), name(b)),
  );
}

/** The first `most`, in their order. One that has risen takes the place of a steady one, since it is the news. */
export function shortList(findings: readonly Finding[], most: number): Finding[] {
  const kept = new Set([...findings.slice(0, 1), ...findings.filter(hasRisen), ...findings]);
  const first = new Set([...kept].slice(0, most));
  return findings.filter((each) => first.has(each));
}
