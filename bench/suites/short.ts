/** Short arrays, and small samples, shuffles and vectors, where the call costs more than its draws. */
import { inNode } from "../contenders/node.js";
import { figure, markdownTable, summary, times } from "../report.js";
import { race } from "../timing.js";
import type { Context, Suite } from "./suite.js";

const ARRAYS = ["random(N)", "normal(1, 2, N)", "integers(0, 100, N)", "poisson(3, N)"];
const SEQUENCES = [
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

/** Returns a table, and adds its ratios to `ratios`. */
async function measure(
  { numpy, includes }: Context,
  calls: string[],
  sizes: number[],
  ratios: number[],
): Promise<string> {
  const rows: string[][] = [];
  for (const call of calls.filter(includes)) {
    const texts = [`\`${call}\``];
    for (const [ours, theirs] of SAMPLERS) {
      const own = `g.${ours.includes("RandomState") ? call.replace("integers", "randint") : call}`;
      const inPython = own.replace("false", "False").replace("true", "True");
      for (const size of sizes) {
        const [us, them] = await race([
          inNode(`const N = ${size}, g = ${ours}, ${IN_JAVASCRIPT}`, own),
          numpy.contender(`N = ${size}; g = ${theirs}; ${IN_PYTHON}`, inPython),
        ]);
        ratios.push(them / us);
        texts.push(`**${times(them / us)}** ${figure(us / 1000)}`);
      }
    }
    rows.push(texts);
  }
  const head = ["Generator", "RandomState"].flatMap((name) =>
    sizes.map((size, i) => (i ? `${size}` : `${name}, N = ${size}`)),
  );
  return markdownTable(["µs a call", ...head], rows);
}

export const short: Suite = async (context) => {
  const ratios: number[] = [];
  return `${await measure(context, ARRAYS, [10, 100, 1000], ratios)}

${await measure(context, SEQUENCES, [10, 100], ratios)}

Over both tables ${summary(ratios)}.`;
};
