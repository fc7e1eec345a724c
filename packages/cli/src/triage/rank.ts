import { compareText } from "../query/count.ts";
import { isServerFault } from "../query/kinds.ts";
import type { Finding } from "./finding.ts";

export const hasRisen = ({ change }: Finding): boolean => change === "new" || change === "rising";

/** Whether someone may have to put something right by hand. */
export const isHalfDone = ({ failedCleanup, inDoubt }: Finding): boolean => failedCleanup + inDoubt > 0;

/** A server's fault, or a failure that left something behind. */
export const isSerious = (each: Finding): boolean =>
  isServerFault(each.kind) || each.severity === "error" || each.severity === "fatal" || isHalfDone(each);

/** Worst first: serious before routine, and within each what has risen, origins before their echoes, then the largest. */
export function ranked(findings: readonly Finding[]): Finding[] {
  const marks = (each: Finding): boolean[] => [
    isSerious(each),
    each.change !== "gone",
    hasRisen(each),
    hasRisen(each) && each.isOrigin,
    isHalfDone(each),
    each.origin === null,
  ];
  const score = (each: Finding): number => marks(each).reduce((sum, mark) => 2 * sum + Number(mark), 0);
  const name = ({ code, ops, cause, detail }: Finding): string => JSON.stringify([code, ops, cause, detail]);
  return findings.toSorted(
    (a, b) => score(b) - score(a) || b.count - a.count || compareText(name(a), name(b)),
  );
}

/** The first `most`, in their order. One that has risen or left work half done takes the place of one that has not. */
export function shortList(findings: readonly Finding[], most: number): Finding[] {
  const kept = new Set([
    ...findings.slice(0, 1),
    ...findings.filter((each) => hasRisen(each) || isHalfDone(each)),
    ...findings,
  ]);
  const first = new Set([...kept].slice(0, most));
  return findings.filter((each) => first.has(each));
}
