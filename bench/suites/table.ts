/** NumPy's own table: nine draws of a million values from five sources, both sides allocating their result. */
import { ours, ROWS, SOURCES, theirs } from "../calls.js";
import { grid, ratiosOf, summary, times, where } from "../report.js";
import { geometricMean, type Contender } from "../timing.js";
import type { Suite } from "./suite.js";

const SIZE = 1e6;

export const table: Suite = {
  onNewest: "all",
  async measure({ numpy, time }) {
    for (const [row, call] of Object.entries(ROWS)) {
      for (const column of SOURCES) {
        const rival = (): Contender => theirs(numpy, column, call, SIZE);
        await time({ row, column, per: SIZE, ours: ours(column, call, SIZE), rival });
      }
    }
  },
  report(cells) {
    const means = [...new Set(cells.map(({ column }) => column))].map(
      (column) => `**${times(geometricMean(ratiosOf(where(cells, { column }))))}**`,
    );
    return `${grid("ns a value", cells)}
| geometric mean | ${means.join(" | ")} |

Over the ${cells.length} cells ${summary(cells)}.`;
  },
};
