/** Small samples, shuffles and vectors, where the call costs more than its draws. */
import { inNode } from "../contenders/node.js";
import { figure, markdownTable, times } from "../report.js";
import { geometricMean, race } from "../timing.js";
import type { Suite } from "./suite.js";

const CALLS = [
  "choice(1000, N)",
  "choice(x, N)",
  "choice(1000, N, false)",
  "choice(N, N, true, p)",
  "shuffle(x)",
  "shuffle(list)",
  "permutation(N)",
  "permutation(x)",
  "dirichlet(alpha)",
  "multinomial(100, p)",
];
const SAMPLERS = [
  ["defaultRng(1)", "default_rng(1)"],
  ["new RandomState(1)", "RandomState(1)"],
];
const IN_JAVASCRIPT =
  "list = [...Array(N).keys()], x = Float64Array.from(list), p = x.map(() => 1 / N), alpha = x.map((i) => 1 + (i % 4))";
const IN_PYTHON =
  "list = [*range(N)]; x = np.arange(N, dtype=float); p = np.full(N, 1 / N); alpha = 1 + x % 4";

export const sequences: Suite = async ({ numpy, includes }) => {
  const rows: string[][] = [];
  const ratios: number[] = [];
  for (const call of CALLS.filter(includes)) {
    const texts = [`\`${call}\``];
    const inPython = `g.${call.replace("false", "False").replace("true", "True")}`;
    for (const [ours, theirs] of SAMPLERS) {
      for (const size of [10, 100]) {
        const [us, them] = await race([
          inNode(`const N = ${size}, g = ${ours}, ${IN_JAVASCRIPT}`, `g.${call}`),
          numpy.contender(`N = ${size}; g = ${theirs}; ${IN_PYTHON}`, inPython),
        ]);
        ratios.push(them / us);
        texts.push(`**${times(them / us)}** ${figure(us / 1000)} / ${figure(them / 1000)}`);
      }
    }
    rows.push(texts);
  }
  const head = ["µs a call", "Generator, N = 10", "100", "RandomState, N = 10", "100"];
  return `${markdownTable(head, rows)}

The geometric mean is **${times(geometricMean(ratios))}**, and the least ${times(Math.min(...ratios))}.`;
};
