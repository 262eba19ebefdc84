import {
  checkChoice,
  checkRank,
  FINITE,
  method,
  planResult,
  present,
  REAL,
  rule,
  show,
  showShape,
  warn,
  type Job,
  type Method,
} from "@nprand/core/internal";
import { warnOfRepeat } from "../../../legacy/src/linalg/repeated.js";
import { transformRows } from "../../../legacy/src/linalg/transform.js";
import { kernels } from "../kernels.js";
import { factorise } from "../linalg/factor.js";

const NAME = "multivariateNormal";
const POLICIES = ["warn", "raise", "ignore"] as const;
const ALGORITHMS = ["svd", "eigh", "cholesky"] as const;
const TOLERANCE = rule(">= 0", 0, Infinity);

function checkedFactor(args: Record<string, unknown>, n: number): Float64Array {
  const algorithm = checkChoice(NAME, "method", args.method, ALGORITHMS);
  const policy = checkChoice(NAME, "checkValid", args.checkValid, POLICIES);
  const [tol] = checkRank(NAME, "tol", args.tol, TOLERANCE, 0).data;
  const cov = checkRank(NAME, "cov", args.cov, FINITE, 2);
  if (cov.shape[0] !== n || cov.shape[1] !== n) {
    throw new RangeError(
      `${NAME}: cov must have the shape [${n}, ${n}] for this mean, got ${showShape(cov.shape)}`,
    );
  }
  const found = factorise(cov.data, n, algorithm);
  if (!found)
    throw new RangeError(`${NAME}: cov must be positive-definite for "cholesky", got ${show(args.cov)}`);
  if (policy !== "ignore" && !found.isValid(tol)) {
    const fault = `${NAME}: cov must be symmetric positive-semidefinite, got ${show(args.cov)}`;
    if (policy === "raise") throw new RangeError(fault);
    warn("NPRAND_COVARIANCE", fault);
  }
  if (found.repeated !== undefined) warnOfRepeat(found.repeated, "Generator", 'the method "cholesky"');
  return found.factor;
}

/**
 * Draws vectors with the density exp(-(x - μ)ᵀ·Σ⁻¹·(x - μ) / 2) / √det(2πΣ). They lie along the result's last axis.
 * The values are NumPy's within rounding, where NumPy's do not depend on the machine: see `docs/reproducibility.md`.
 * A repeated eigenvalue can make them depend on it. That gives one warning, and `"cholesky"` avoids it.
 *
 * - `mean`: the vector μ.
 * - `cov`: the matrix Σ, symmetric and positive-semidefinite.
 * - `checkValid`: what to do if `cov` is not positive-semidefinite: `"warn"`, `"raise"` or `"ignore"`.
 * - `tol`: the tolerance of the test of `cov`.
 * - `method`: how Σ is factorised: `"svd"`, `"eigh"`, or the quickest, `"cholesky"`, which needs it
 *   positive-definite. Each gives other values from the same distribution.
 *
 * @throws `RangeError` if the shapes disagree, or `cov` is not finite or is refused as above.
 * @example
 * ```ts
 * rng.multivariateNormal([0, 10], [[4, 0], [0, 1]]); // => [0.6094341595088627, 8.960015893759504]
 * ```
 */
export const multivariateNormal: Method = method(
  {
    name: NAME,
    positional: ["mean", "cov", "size", "checkValid", "tol"],
    required: 2,
    keywords: ["method"],
    defaults: { checkValid: "warn", tol: 1e-8, method: "svd" },
    result: "float64",
    choices: { checkValid: POLICIES, method: ALGORITHMS },
    ranks: { mean: 1, cov: 2, tol: 0 },
    divisible: true,
  },
  (stream, [givenMean, cov, size, checkValid, tol, algorithm]) => {
    const mean = checkRank(NAME, "mean", givenMean, REAL, 1).data;
    const plan = planResult(NAME, [], { size }, "float64", mean.length);
    const factor = checkedFactor({ cov, checkValid, tol, method: algorithm }, mean.length);
    const job: Job = { kernel: "standardNormal", operands: [], shape: plan.shape, dtype: "float64" };
    return kernels.run(NAME, stream, (instance) => {
      const data = instance.values(NAME, job);
      transformRows(data, factor, mean, algorithm === "cholesky");
      return present(plan, data);
    });
  },
);
