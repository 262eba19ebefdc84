/** From a covariance's decomposition to the factor that the standard normals are multiplied by. */
import { abs, sqrt } from "./scalar.js";
import { transformRows } from "./transform.js";
import { scale } from "./vectors.js";

/** Multiplies each row by the square root of its variance, in place. */
export function scaleRows(matrix: Float64Array, variances: Float64Array): Float64Array {
  const n = variances.length;
  variances.forEach((variance, k) => scale(matrix.subarray(k * n, k * n + n), sqrt(abs(variance))));
  return matrix;
}

/** Whether V·diag(s)·Vᵀ is `cov`, as `np.allclose` judges. That holds only for a symmetric positive-semidefinite matrix. */
export function reproduces(cov: Float64Array, s: Float64Array, vt: Float64Array, tol: number): boolean {
  const n = s.length;
  const product = new Float64Array(n * n);
  for (let i = 0; i < n; i++) for (let k = 0; k < n; k++) product[i * n + k] = vt[k * n + i] * s[k];
  transformRows(product, vt, new Float64Array(n));
  return cov.every(
    (entry, at) => product[at] === entry || abs(product[at] - entry) <= tol + tol * abs(entry),
  );
}
