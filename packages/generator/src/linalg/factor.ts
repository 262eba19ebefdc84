/**
 * A covariance's factor F, with Fᵀ·F = cov, which turns a row z of standard normals into z·F. Matrices in this folder are
 * square, row-major and finite.
 *
 * Mathematics leaves open the sign of each singular vector or eigenvector, and the order of equal values, yet both
 * decide which sample a seed gives. So we take the steps of the LAPACK routines that NumPy calls, down to the order of
 * operations: where two quantities tie, the last bit chooses the branch.
 */
import { cholesky } from "./cholesky";
import { eigh } from "./eigh";
import { svd } from "./svd";
import { transformRows } from "./transform";
import { scale } from "./vectors";

export type Factorisation = "svd" | "eigh" | "cholesky";

function scaleRows(matrix: Float64Array, variances: Float64Array): Float64Array {
  const n = variances.length;
  variances.forEach((variance, k) => scale(matrix.subarray(k * n, k * n + n), Math.sqrt(Math.abs(variance))));
  return matrix;
}

/** Whether V·diag(s)·Vᵀ gives the matrix back, which it does only for a symmetric positive-semidefinite one. */
function isRebuilt(cov: Float64Array, s: Float64Array, vt: Float64Array, tol: number): boolean {
  const n = s.length;
  const rebuilt = new Float64Array(n * n);
  for (let i = 0; i < n; i++) for (let k = 0; k < n; k++) rebuilt[i * n + k] = vt[k * n + i] * s[k];
  transformRows(rebuilt, vt, new Float64Array(n));
  return rebuilt.every(
    (entry, i) => entry === cov[i] || Math.abs(entry - cov[i]) <= tol + tol * Math.abs(cov[i]),
  );
}

/** Returns the factor with NumPy's test of the covariance, or `undefined` where Cholesky's fails. */
export function factorise(
  cov: Float64Array,
  n: number,
  method: Factorisation,
): { factor: Float64Array; isValid(tol: number): boolean } | undefined {
  if (method === "svd") {
    const { ut, s, vt } = svd(cov, n);
    return { factor: scaleRows(ut, s), isValid: (tol) => isRebuilt(cov, s, vt, tol) };
  }
  if (method === "eigh") {
    const { values, vectors } = eigh(cov, n);
    return { factor: scaleRows(vectors, values), isValid: (tol) => !values.some((value) => value < -tol) };
  }
  const factor = cholesky(cov, n);
  return factor && { factor, isValid: () => true };
}
