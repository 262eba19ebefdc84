/** Every other method, in each main branch of its algorithm, on a million values. */
import { ours, SAMPLERS, theirs } from "../calls.js";
import { code, grid, summary, where } from "../report.js";
import type { Contender } from "../timing.js";
import type { Suite } from "./suite.js";

const SIZE = 1e6;

/** Calls that `RandomState` takes too. */
const SHARED = `
  beta(2, 5, N); beta(0.5, 0.5, N); binomial(1000, 0.3, N); bytes(N); chisquare(4, N)
  choice(1000, N); choice(x, N); choice(1000, N, { p: weights }); choice(N, N / 10, false); choice(1000, 500, false, weights)
  dirichlet([1, 2, 3, 4], N / 4); exponential(2, N); f(5, 20, N); gamma(2, 3, N); gamma(0.5, 3, N); gamma(means)
  geometric(0.5, N); geometric(0.01, N); gumbel(0, 1, N); hypergeometric(15, 10, 5, N); hypergeometric(500, 300, 100, N)
  integers(0, 100, N); integers(0, 10 ** 12, N); integers(0, 100, N, "uint8"); integers(0, 2, N, "bool")
  logistic(0, 1, N); lognormal(0, 1, N); logseries(0.9, N); multinomial(20, [0.1, 0.2, 0.3, 0.4], N / 4)
  multivariateNormal([0, 1, 2], cov, N / 4); negativeBinomial(5, 0.3, N); noncentralChisquare(3, 20, N); noncentralF(3, 20, 3, N)
  normal(1, 2, N); normal(x, 2); pareto(3, N); permutation(N); poisson(50, N); poisson(means); power(5, N); rayleigh(2, N)
  shuffle(x); shuffle(list); shuffle(grid); standardCauchy(N); standardT(10, N); triangular(-3, 0, 8, N); uniform(-1, 1, N)
  vonmises(0, 4, N); wald(3, 2, N); weibull(1.5, N); zipf(2, N)`;

const GENERATOR_ONLY = `
  choice(10 ** 9, N / 10, false); permuted(grid, { axis: 1 })
  multivariateHypergeometric([16, 8, 4, 12], 6, N / 4); multivariateHypergeometric([16, 8, 4, 12], 6, N / 4, "count")
  random(N, "float32"); standardNormal(N, "float32"); standardExponential(N, "float32"); standardGamma(3, N, "float32")
  standardExponential(N, { method: "inv" }); complexNormal(0, 2, 0, N / 2)`;

/** What a NumPy user writes for the method that it lacks. */
const STAND_INS: Record<string, string> = {
  "complexNormal(0, 2, 0, N / 2)": "normal(0, 1, N).view(complex)",
};

const split = (calls: string): string[] => calls.trim().split(/\s*[;\n]\s*/);

export const methods: Suite = {
  onNewest: "the baseline",
  async measure({ numpy, time }) {
    for (const call of [...split(SHARED), ...split(GENERATOR_ONLY)].sort()) {
      for (const [column, source] of SAMPLERS.slice(0, split(SHARED).includes(call) ? 2 : 1)) {
        const rival = (): Contender => theirs(numpy, source, STAND_INS[call] ?? call, SIZE);
        await time({ row: code(call), column, per: 1e6, ours: ours(source, call, SIZE), rival, turns: 2 });
      }
    }
  },
  report: (cells) =>
    `${grid("ms a call", cells)}

${SAMPLERS.map(([column]) => `For ${code(column)} ${summary(where(cells, { column }))}.`).join("\n")}`,
};
