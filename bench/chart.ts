/** The chart of `docs/performance.md`. */
import { writeFileSync } from "node:fs";
import { figure } from "./report.js";
import type { Cell } from "./suites/suite.js";

export async function drawChart(cells: Cell[]): Promise<void> {
  const Plot = await import("@observablehq/plot");
  const { document } = (await import("linkedom")).parseHTML("<html></html>");
  const inOrder = (key: "row" | "column"): string[] => [...new Set(cells.map((cell) => cell[key]))];
  const bars = { x: "speed", y: "row", fx: "column" };
  const chart = Plot.plot({
    document,
    width: 900,
    height: 300,
    marginLeft: 110,
    marginBottom: 44,
    style: { background: "white", color: "#222", fontSize: "12px" },
    x: {
      label: "times NumPy's speed",
      labelAnchor: "center",
      ticks: 4,
      domain: [0, 1.25 * Math.max(...cells.map((cell) => cell.speed!))],
    },
    y: { label: null, domain: inOrder("row"), tickSize: 0 },
    fx: { label: null, domain: inOrder("column") },
    marks: [
      Plot.barX(cells, { ...bars, fill: "#3b78b5" }),
      Plot.text(cells, {
        ...bars,
        text: (cell: Cell) => figure(cell.speed!),
        textAnchor: "start",
        dx: 5,
        stroke: "white",
        fill: "#222",
      }),
      Plot.ruleX([1], { stroke: "#d9480f" }),
    ],
  });
  chart.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  writeFileSync("docs/performance.svg", `${chart.outerHTML}\n`);
}
