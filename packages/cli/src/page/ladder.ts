import { counted, grouped } from "../output/text.ts";
import type { ReportData } from "../report/data.ts";
import { cellsOf, type Cell } from "./cells.ts";
import { byId, element, styled } from "./dom.ts";
import { currentTheme } from "./theme.ts";

const mostRows = 60;
const deepestIndent = 8;

/** The Op stacks for a screen too narrow for the icicle's labels: a row for each box, with a bar for its share. */
export function ladder({ tree, total }: ReportData): void {
  const theme = currentTheme();
  const [root, ...cells] = cellsOf(tree, total);
  const kept = new Set(cells.toSorted((a, b) => b.count - a.count || a.depth - b.depth).slice(0, mostRows));
  const rows = [...kept]
    .sort((a, b) => a.start - b.start || a.depth - b.depth)
    .map((cell: Cell) => {
      const bar = styled("bar", element("span"));
      Object.assign(bar.style, {
        width: `${(100 * cell.count) / root.count}%`,
        background: cell.kind === undefined ? "" : theme.kind(cell.kind),
      });
      const name = element("code", cell.name);
      name.style.paddingLeft = `${Math.min(cell.depth - 1, deepestIndent) * 10}px`;
      return element("li", name, element("span", bar), element("span", grouped(cell.count)));
    });
  const rest = cells.length - kept.size;
  byId("ladder").append(
    ...rows,
    ...(rest > 0 ? [element("p", `${counted(rest, "smaller row")} left out.`)] : []),
  );
}
