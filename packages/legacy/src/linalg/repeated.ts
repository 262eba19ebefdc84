/**
 * Finds the covariances whose factor is decided by rounding. Where two eigenvalues are equal, any rotation of their
 * vectors is as good, and LAPACK's choice changes with the CPU. This decides a warning, never a value.
 */
import { isFirstTime, warn } from "@nprand/core/internal";
import { abs, EPS, max, sqrt } from "./scalar.js";
import { largest } from "./vectors.js";

/** Less than this change in a sample, as a share of the largest standard deviation, counts as rounding. */
const NOTICEABLE = 1e-6;

/**
 * Returns a repeated eigenvalue whose vectors rounding has chosen, if there is one. `values` are sorted, and `vectors`
 * holds theirs in rows.
 *
 * A repeat is harmless where the vectors have no variable in common, as in a diagonal or block-diagonal matrix: exact
 * zeros keep them apart. Their order must be certain too. It is for single variables, whose variances are not rounded,
 * and for exactly equal values from blocks of up to `widestBlock` variables, which LAPACK rounds alike wherever they lie.
 */
export function repeatedEigenvalue(
  values: Float64Array,
  vectors: Float64Array,
  widestBlock: number,
): number | undefined {
  const n = values.length;
  // Two dimensions have a closed form.
  if (n < 3) return undefined;
  const size = largest([values]);
  const variablesOf = (k: number): number[] => {
    const found = [];
    for (let i = 0; i < n; i++) if (vectors[k * n + i] !== 0) found.push(i);
    return found;
  };
  // For each variable, the latest vector so far that involves it.
  const latestVector = new Int32Array(n).fill(-1);
  for (let k = 1, first = 0; k < n; k++) {
    const gap = abs(values[k] - values[k - 1]) / size;
    // Rounding turns two vectors by an angle of about EPS / gap, and a vector's part in a sample is its value's root.
    const change = (sqrt(abs(values[k]) / size) * EPS) / max(gap, EPS);
    if (!(change > NOTICEABLE)) {
      first = k;
      continue;
    }
    const [before, current] = [variablesOf(k - 1), variablesOf(k)];
    for (const i of before) latestVector[i] = k - 1;
    const overlaps = current.some((i) => latestVector[i] >= first);
    if (overlaps || max(before.length, current.length) > (gap === 0 ? widestBlock : 1)) return values[k];
  }
  return undefined;
}

/** Warns once in the process for each class. */
export function warnOfRepeat(value: number, className: string, remedy: string): void {
  if (!isFirstTime(`${className} repeated eigenvalue`)) return;
  warn(
    "NPRAND_REPEATED_EIGENVALUE",
    `multivariateNormal: cov has the repeated eigenvalue ${Number(value.toPrecision(6))}, so rounding chooses its ` +
      "factor. The distribution is right, but the values may differ from NumPy's, as NumPy's do between CPUs. " +
      `For the same values, use ${remedy} both here and in Python`,
  );
}
