// What an exploration says when it ends.
import { oneLine } from "../../redact/text.ts";
import { sourceOf } from "./fault.ts";
import type { Plan } from "./plans.ts";
import { messageOf, siteOf, storyOf } from "./story.ts";
import type { Trial } from "./trial.ts";

export interface Failure {
  readonly trial: Trial;
  readonly error: unknown;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
const lineOf = (plan: Plan): string => oneLine(sourceOf(plan));
const outagesIn = (plan: Plan): number => plan.filter(({ times }) => times === Infinity).length;

/** Shortest first, and a single failure before an outage. */
export const byLength = ({ trial: { faults: a } }: Failure, { trial: { faults: b } }: Failure): number =>
  a.length - b.length || outagesIn(a) - outagesIn(b);

/** The same assertion with the same words, but for the IDs and times in them. */
const wayOf = ({ error }: Failure): string =>
  `${siteOf(error)} ${messageOf(error).replace(/[\da-f-]{8,}|\d{4,}/gi, "#")}`;

export function failureReport(failures: readonly Failure[], plans: number, note = ""): string {
  const groups = new Map<string, Failure[]>();
  for (const failure of failures) {
    const way = wayOf(failure);
    if (!groups.get(way)?.push(failure)) groups.set(way, [failure]);
  }
  const parts = [...groups.values()].map(([first, ...others], index) =>
    [
      `${index + 1}. ${storyOf(first!.trial, first!.error).join("\n")}`,
      `   Replay:     await withFaults(${lineOf(first!.trial.faults)}, scenario);`,
      ...(others.length
        ? [`   It breaks in the same way under ${counted(others.length, "more plan")}:`]
        : []),
      ...others.map(({ trial }) => `     ${lineOf(trial.faults)}`),
    ].join("\n"),
  );
  const heading = `${failures.length} of ${counted(plans, "plan")} broke the scenario, in ${counted(groups.size, "way")}.`;
  return [`${heading}${note}`, ...parts].join("\n\n");
}

export function passReport(tried: readonly Plan[], swallowed: readonly Plan[]): string {
  const plansAt = new Map<string, number>();
  for (const plan of tried) {
    const at = [plan.at(-1)!.at].flat().join(" > ");
    plansAt.set(at, (plansAt.get(at) ?? 0) + 1);
  }
  return [
    `The scenario held under ${counted(tried.length, "plan")}:`,
    ...[...plansAt].map(([at, count]) => oneLine(`${String(count).padStart(6)}  ${at}`)),
    ...(swallowed.length
      ? ["The outermost Op gave Ok with no retry after these. Check that it is meant to:"]
      : []),
    ...swallowed.map((plan) => `  ${lineOf(plan)}`),
  ].join("\n");
}
