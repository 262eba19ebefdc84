/**
 * Large `multivariateNormal`, which is nearly all the factorisation. A baseline must give the same bits. `--only 2000`
 * runs 2,000 dimensions, which takes minutes.
 */
import { isDeepStrictEqual } from "node:util";
import { defaultRng } from "nprand";
import { RandomState } from "nprand/legacy";
import { baseline, type Build } from "../baseline.js";
import { figure, markdownTable, times } from "../report.js";
import type { Suite } from "./suite.js";

type Samplers = Pick<Build, "defaultRng" | "RandomState">;

const METHODS = ["svd", "eigh", "cholesky", "RandomState"] as const;
type Method = (typeof METHODS)[number];

/** Dense, positive-definite and with distinct eigenvalues. Returns one draw from it, and the seconds that it took. */
function draw(build: Samplers, method: Method, n: number): { values: unknown; seconds: number } {
  const noise = defaultRng(n).uniform(-1, 1, n * n);
  const data = noise.map(
    (x, at) => x + noise[(at % n) * n + Math.floor(at / n)] + (at % (n + 1) ? 0 : 4 * n ** 0.5),
  );
  const [mean, cov] = [new Float64Array(n), { data, shape: [n, n] }];
  const start = performance.now();
  const values =
    method === "RandomState"
      ? new build.RandomState(1).multivariateNormal(mean, cov)
      : build.defaultRng(1).multivariateNormal(mean, cov, { method });
  return { values, seconds: (performance.now() - start) / 1000 };
}

function inPython(method: Method, n: number): [setUp: string, expression: string] {
  return [
    `n = ${n}; x = default_rng(n).uniform(-1, 1, (n, n)); cov = x + x.T + 4 * n ** 0.5 * np.eye(n); mean = np.zeros(n)`,
    method === "RandomState"
      ? "RandomState(1).multivariate_normal(mean, cov)"
      : `default_rng(1).multivariate_normal(mean, cov, method="${method}")`,
  ];
}

export const covariance: Suite = async ({ numpy, includes }) => {
  const rows: string[][] = [];
  for (const n of includes("") ? [100, 500] : [100, 500, 2000]) {
    for (const method of METHODS.filter((method) => includes(`${n} ${method}`))) {
      const python = numpy.contender(...inPython(method, n));
      let [ours, theirs, before] = [Infinity, Infinity, Infinity];
      for (let turn = 0; turn < (n > 500 ? 1 : 4); turn++) {
        const now = draw({ defaultRng, RandomState }, method, n);
        ours = Math.min(ours, now.seconds);
        theirs = Math.min(theirs, await python(1));
        if (!baseline) continue;
        const then = draw(baseline, method, n);
        if (!isDeepStrictEqual(now.values, then.values))
          throw new Error(`${method} has changed its values at ${n}`);
        before = Math.min(before, then.seconds);
      }
      const against = [theirs, ...(baseline ? [before] : [])].map(
        (t) => `**${times(t / ours)}** ${figure(1000 * t)}`,
      );
      rows.push([`${n}, ${method}`, figure(1000 * ours), ...against]);
    }
  }
  const head = ["dimensions, method", "ms", "against NumPy, and its ms"];
  return markdownTable(baseline ? [...head, "against the baseline, and its ms"] : head, rows);
};
