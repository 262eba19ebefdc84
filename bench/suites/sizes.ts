/** What a call costs at each size, with and without `out`, beside the floor: a new array, filled with a constant. */
import { ours, theirs } from "../calls.js";
import { inNode } from "../contenders/node.js";
import { code, grid } from "../report.js";
import type { Contender } from "../timing.js";
import type { Suite } from "./suite.js";

const SIZES = { "10^3": 1e3, "10^4": 1e4, "10^6": 1e6, "10^8": 1e8 };
const CALLS = ["random(N)", "random({ out: kept })", "standardNormal(N)", "standardNormal({ out: kept })"];

export const sizes: Suite = {
  onNewest: "the baseline",
  async measure({ numpy, time }) {
    for (const [column, per] of Object.entries(SIZES)) {
      // The largest size takes a second a call. It is timed against NumPy alone.
      const noBaseline = per === 1e8;
      for (const call of CALLS) {
        const rival = (): Contender => theirs(numpy, "PCG64", call, per);
        await time({ row: code(call), column, per, ours: ours("PCG64", call, per), rival, noBaseline });
      }
      await time({
        row: "the floor",
        column,
        per,
        ours: () => inNode("", `new Float64Array(${per}).fill(0.5)`),
        rival: () => numpy.contender("", `np.full(${per}, 0.5)`),
        noBaseline: true,
      });
    }
  },
  report: (cells) => grid("ns a value, for N =", cells),
};
