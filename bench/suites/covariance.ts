/** Large `multivariateNormal`, which is nearly all the factorisation. */
import { inNode } from "../contenders/node.js";
import { grid } from "../report.js";
import type { Suite } from "./suite.js";

const METHODS = ["svd", "eigh", "cholesky", "RandomState"];

/** A covariance that is dense and positive-definite, with distinct eigenvalues. */
const IN_JAVASCRIPT = `const x = defaultRng(n).uniform(-1, 1, n * n), mean = new Float64Array(n);
  const data = x.map((value, at) => value + x[(at % n) * n + Math.floor(at / n)] + (at % (n + 1) ? 0 : 4 * n ** 0.5));
  const cov = { data, shape: [n, n] }`;
const IN_PYTHON =
  "x = default_rng(n).uniform(-1, 1, (n, n)); cov = x + x.T + 4 * n ** 0.5 * np.eye(n); mean = np.zeros(n)";

export const covariance: Suite = {
  onNewest: "the baseline",
  async measure({ numpy, time }) {
    for (const n of [100, 500]) {
      for (const method of METHODS) {
        const [ours, theirs] =
          method === "RandomState"
            ? [
                "new RandomState(1).multivariateNormal(mean, cov)",
                "RandomState(1).multivariate_normal(mean, cov)",
              ]
            : [
                `defaultRng(1).multivariateNormal(mean, cov, { method: "${method}" })`,
                `default_rng(1).multivariate_normal(mean, cov, method="${method}")`,
              ];
        await time({
          row: method,
          column: `${n} dimensions`,
          per: 1e6,
          ours: ({ scope }) => inNode(`const n = ${n}; ${IN_JAVASCRIPT}`, ours, scope),
          rival: () => numpy.contender(`n = ${n}; ${IN_PYTHON}`, theirs),
        });
      }
    }
  },
  report: (cells) => grid("ms a call", cells),
};
