import { countBy, sum } from "../query/count.ts";
import { failuresOf } from "../query/failures.ts";
import type { Filter } from "../query/filter.ts";
import type { Logs } from "../query/logs.ts";
import { opTree, type OpNode } from "../query/op-tree.ts";
import { spanOf } from "../query/span.ts";
import { strayNotes } from "../query/strays.ts";
import type { Group } from "../query/tally.ts";
import { shortList } from "../triage/rank.ts";
import { survey } from "../triage/survey.ts";
import { triageOf } from "../triage/triage.ts";
import { verdict } from "../triage/wording.ts";
import type { ReportData } from "./data.ts";
import { sampleGrouping, samplesOf } from "./samples.ts";
import { timeline } from "./timeline.ts";

const mostNodes = 3000;
const mostCodes = 20;
const mostFindings = 20;

/** Asks for all that the report shows. */
export async function gather(logs: Logs, filter: Filter): Promise<ReportData> {
  const surveyed = await survey(logs, filter);
  const { tally } = surveyed;
  const { groups, total } = tally;
  const triage = await triageOf(logs, surveyed);
  const findings = shortList(triage.findings, mostFindings);
  const span = spanOf(groups);
  const overTime = span && (await timeline(logs, filter, span));
  const timed = overTime?.series.flatMap(({ counts }) => counts).reduce((all, count) => all + count, 0) ?? 0;
  const sampled = total > 0 ? (await logs.count(filter, sampleGrouping)).groups : [];

  const codes = countBy(groups, ({ outline }) => failuresOf(outline).map(({ code }) => code));
  const nodes = opTree(groups);
  const tree = largest(nodes);
  const having = (code: string, all: readonly Group[]): Group[] =>
    all.filter(({ outline }) => failuresOf(outline).some((each) => each.code === code));
  const kindOf = (code: string): string =>
    countBy(groups, ({ outline }) =>
      failuresOf(outline).flatMap((each) => (each.code === code ? [each.kind] : [])),
    )[0]?.key ?? "";
  return {
    source: logs.engine.name,
    filter: filter.text,
    total,
    unexpected: sum(having("UNEXPECTED", groups)),
    untimed: Math.max(0, total - timed),
    span,
    triage: {
      ...triage,
      findings,
      verdict: verdict(triage),
      omitted: triage.findings.length - findings.length,
    },
    notes: [...strayNotes([...tally.strays, ...tally.crashes]), ...tally.census.skipped(logs.engine)],
    tree,
    omittedNodes: nodes.length - tree.length,
    timeline: overTime,
    codeCount: codes.length,
    codes: codes.slice(0, mostCodes).map(({ key: code, count }) => ({
      code,
      kind: kindOf(code),
      count,
      samples: samplesOf(having(code, sampled)),
    })),
  };
}

/** A parent is at least as large as its child and comes before it, so a stable sort keeps no orphan. */
function largest(nodes: readonly OpNode[]): OpNode[] {
  const kept = new Set(nodes.toSorted((a, b) => b.count - a.count).slice(0, mostNodes));
  return nodes.filter((node) => kept.has(node));
}
