import type { CustomSeriesRenderItemReturn } from "echarts";
import { init } from "echarts/core";
import { counted, grouped, percent, printable } from "../output/text.ts";
import type { ReportData } from "../report/data.ts";
import { cellsOf, trailOf, type Cell } from "./cells.ts";
import { byId, element } from "./dom.ts";
import { currentTheme, tooltip, type Theme } from "./theme.ts";

const rowHeight = 30;

/** Sets up the icicle of Op stacks, and gives the function that draws it. */
export function icicle({ tree, total, omittedNodes }: ReportData): () => void {
  const cells = cellsOf(tree, total);
  const box = byId("icicle");
  box.style.height = `${cells.reduce((most, { depth }) => Math.max(most, depth + 1), 0) * rowHeight}px`;
  byId("icicle-note").textContent =
    "Entry points on top; each stack ends in its code, coloured by Kind: warm for the server's faults. Click to zoom." +
    (omittedNodes > 0 ? ` The smallest ${counted(omittedNodes, "Op")} are left out.` : "");
  const chart = init(box, null, {
    renderer: "svg",
    width: box.clientWidth || 1,
    height: box.clientHeight || 1,
  });
  let [focus] = cells;
  let shown: Cell[] = [];

  function draw(next = focus): void {
    focus = next;
    if (box.clientWidth === 0) return; // A narrow screen shows the ladder in its place.
    const theme = currentTheme();
    const trail = trailOf(focus);
    const inside = new Set([focus]);
    for (const cell of cells) if (cell.parent && inside.has(cell.parent)) inside.add(cell);
    shown = [...trail.slice(0, -1), ...inside];
    chart.resize({ width: box.clientWidth, height: box.clientHeight });
    const scale = chart.getWidth() / focus.width;

    const render = ({ dataIndex }: { dataIndex: number }): CustomSeriesRenderItemReturn => {
      const cell = shown[dataIndex] ?? focus;
      const { start, width } = inside.has(cell) ? cell : focus;
      return shape(cell, (start - focus.start) * scale, width * scale, theme);
    };
    const describe = ({ dataIndex }: { dataIndex: number }): HTMLElement => {
      const { name, kind, count } = shown[dataIndex] ?? focus;
      return element(
        "div",
        element("b", name),
        element("div", `${kind ? `${kind}, ` : ""}${counted(count, "error")}, ${percent(count / total)}`),
      );
    };
    const data = shown.map(({ count }) => count);
    const series = { type: "custom", coordinateSystem: "none", progressive: 0, renderItem: render, data };
    chart.setOption({ animation: false, tooltip: { ...tooltip(theme), formatter: describe }, series }, true);
    const button = (cell: Cell): HTMLElement =>
      Object.assign(element("button", cell.name), { onclick: () => draw(cell) });
    byId("trail").replaceChildren(...trail.map(button));
  }

  chart.on("click", ({ dataIndex }) => draw(shown[dataIndex]));
  return () => draw();
}

function shape(
  { name, kind, count, depth }: Cell,
  x: number,
  width: number,
  theme: Theme,
): CustomSeriesRenderItemReturn {
  const label = printable(name);
  const roomy = width > (label.length + 12) * 7;
  return {
    type: "rect",
    shape: { x, y: depth * rowHeight, width: Math.max(width - 2, width / 2), height: rowHeight - 2, r: 3 },
    style: { fill: kind === undefined ? theme.op : theme.kind(kind) },
    emphasis: { style: { fill: kind === undefined ? theme.op : theme.kind(kind), stroke: theme.text } },
    textConfig: { position: "insideLeft", distance: 6 },
    textContent: {
      type: "text",
      style: {
        text: width < 34 ? "" : roomy ? `${label} · ${grouped(count)}` : label,
        width: width - 12,
        overflow: "truncate",
        ellipsis: "…",
        fontSize: 12,
        fontFamily: "system-ui, sans-serif",
        fill: kind === undefined ? theme.text : theme.onKind,
      },
    },
  };
}
