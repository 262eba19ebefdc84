import {
  checkChoice,
  checkRank,
  FINITE,
  method,
  planResult,
  present,
  REAL,
  resultToOverwrite,
  showShape,
  warn,
  type Instance,
  type Method,
  type MethodSignature,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";
import { reproduces, scaleRows } from "../linalg/covariance.js";
import { repeatedEigenvalue, warnOfRepeat } from "../linalg/repeated.js";
import { svd } from "../linalg/svd.js";
import { transformRows } from "../linalg/transform.js";

const name = "multivariateNormal";
const POLICIES = ["warn", "raise", "ignore"] as const;
const signature: MethodSignature = {
  name,
  positional: ["mean", "cov", "size", "checkValid", "tol"],
  required: 2,
  defaults: { checkValid: "warn", tol: 1e-8 },
  result: "float64",
  choices: { checkValid: POLICIES },
  ranks: { mean: 1, cov: 2, tol: 0 },
  divisible: true,
};

/**
 * Draws vectors from the multivariate normal distribution, through the singular value decomposition of `cov`. The
 * values are NumPy's within rounding for a diagonal matrix, or up to 25 dimensions with distinct eigenvalues.
 * Where a repeated eigenvalue leaves them to rounding, it warns once.
 *
 * - `mean`: the mean, a vector.
 * - `cov`: the covariance matrix, which is finite, and should be symmetric and positive-semidefinite.
 * - `checkValid`: what to do if `cov` is not positive-semidefinite: `"warn"`, `"raise"` or `"ignore"`.
 * - `tol`: the tolerance of the check of `cov`.
 *
 * @throws `RangeError` if the shapes do not fit, or the check fails with `"raise"`.
 * @example
 * ```ts
 * new RandomState(0).multivariateNormal([0, 10], [[4, 0], [0, 1]]); // => [3.528104691935328, 10.400157208367224]
 * ```
 */
export const multivariateNormal: Method = method(
  signature,
  (stream, [givenMean, givenCov, size, givenCheckValid, givenTol], normal) => {
    const mean = checkRank(name, "mean", givenMean, REAL, 1).data;
    const cov = checkRank(name, "cov", givenCov, FINITE, 2);
    const n = mean.length;
    if (n === 0) throw new RangeError(`${name}: mean must not be empty, got []`);
    if (cov.shape[0] !== n || cov.shape[1] !== n) {
      throw new RangeError(
        `${name}: cov must have the shape [${n}, ${n}] to fit mean, got ${showShape(cov.shape)}`,
      );
    }
    const checkValid = checkChoice(name, "checkValid", givenCheckValid, POLICIES);
    const tol = checkRank(name, "tol", givenTol, REAL, 0).data[0];
    const result = planResult(name, [], { size }, "float64", n);
    const data = resultToOverwrite<Float64Array>(name, result);

    const { s, vt } = svd(cov.data, n);
    if (checkValid !== "ignore" && !reproduces(cov.data, s, vt, tol)) {
      const message = `${name}: cov is not symmetric positive-semidefinite within a tol of ${tol}`;
      if (checkValid === "raise") throw new RangeError(message);
      warn("NPRAND_COVARIANCE", message);
    }
    const repeated = repeatedEigenvalue(s, vt, Infinity);
    if (repeated !== undefined)
      warnOfRepeat(repeated, "RandomState", `a Generator with the method "cholesky"`);
    const job = { kernel: "standardNormal", operands: [], shape: result.shape, dtype: "float64" } as const;
    const factor = scaleRows(vt, s);
    const draw = (instance: Instance): unknown => {
      instance.fill(name, job, data);
      transformRows(data, factor, mean);
      return present(result, data);
    };
    return kernels.run(name, stream, draw, normal);
  },
);
