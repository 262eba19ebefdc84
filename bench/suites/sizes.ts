/** What a call costs at each size, with and without `out`, beside the floor: a new array, filled with a constant. */
import { ours, theirs } from "../calls.js";
import { inNode } from "../contenders/node.js";
import { figure, markdownTable, times } from "../report.js";
import { race } from "../timing.js";
import type { Suite } from "./suite.js";

const SIZES = { "10^4": 1e4, "10^6": 1e6, "10^8": 1e8 };
const CALLS = ["random(N)", "random({ out: kept })", "standardNormal(N)", "standardNormal({ out: kept })"];

export const sizes: Suite = async ({ numpy, includes }) => {
  const rows = [...CALLS.map((call) => [`\`${call}\``]), ["the floor"]];
  const columns = Object.entries(SIZES).filter(([label]) => includes(label));
  for (const [, size] of columns) {
    for (const [i, call] of CALLS.entries()) {
      const [us, them] = await race([ours("PCG64", call, size), theirs(numpy, "PCG64", call, size)]);
      rows[i].push(`**${times(them / us)}** ${figure(us / size)}`);
    }
    const [us, them] = await race([
      inNode("", `new Float64Array(${size}).fill(0.5)`),
      numpy.contender("", `np.full(${size}, 0.5)`),
    ]);
    rows[CALLS.length].push(`**${times(them / us)}** ${figure(us / size)}`);
  }
  return markdownTable(["N", ...columns.map(([label]) => label)], rows);
};
