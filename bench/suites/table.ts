/** NumPy's own table: nine draws of a million values from five sources, both sides allocating their result. */
import { cpus } from "node:os";
import { baseline } from "../baseline.js";
import { ours, ROWS, SOURCES, theirs } from "../calls.js";
import { drawChart, type Cell } from "../chart.js";
import { figure, markdownTable, summary, times } from "../report.js";
import { geometricMean, median, ratioWithinTurns, takeTurns } from "../timing.js";
import type { Suite } from "./suite.js";

const SIZE = 1e6;

export const table: Suite = async ({ numpy, includes, write }) => {
  const cells: Cell[] = [];
  const quickest: number[] = [];
  const gains: number[] = [];
  const rows: string[][] = [];
  for (const [row, call] of Object.entries(ROWS).filter(([row]) => includes(row))) {
    const texts = [row];
    for (const source of SOURCES) {
      const turns = await takeTurns([
        ours(source, call, SIZE),
        theirs(numpy, source, call, SIZE),
        ...(baseline ? [ours(source, call, SIZE, baseline)] : []),
      ]);
      if (baseline) gains.push(ratioWithinTurns(turns[2], turns[0]));
      const [us, them] = turns.map(median);
      quickest.push(Math.min(...turns[1]) / Math.min(...turns[0]));
      cells.push({ row, source, ratio: them / us });
      texts.push(`**${times(them / us)}** ${figure(us / SIZE)}`);
    }
    rows.push(texts);
  }
  const mean = (some: Cell[]): string => times(geometricMean(some.map(({ ratio }) => ratio)));
  rows.push([
    "geometric mean",
    ...SOURCES.map((source) => `**${mean(cells.filter((cell) => cell.source === source))}**`),
  ]);
  if (write) await drawChart(cells);
  return `${markdownTable(["", ...SOURCES], rows)}

Over the ${cells.length} cells ${summary(cells.map(({ ratio }) => ratio))}.
By each side's quickest turn, which other load on the machine disturbs least, the mean is ${times(geometricMean(quickest))}.
${baseline ? `Against the baseline ${summary(gains)}.\n` : ""}Measured on ${cpus()[0].model.trim()} (${cpus().length} cores), Node ${process.versions.node} and NumPy ${numpy.version}.`;
};
