/**
 * A covariance's factor F, with Fᵀ·F = cov, which turns a row z of standard normals into z·F.
 *
 * The SVD and the operations on vectors come from `legacy`'s source, where the freeze holds their values. The build
 * compiles a copy into this package, which does not depend on `legacy`.
 */
import { reproduces, scaleRows } from "../../../legacy/src/linalg/covariance.js";
import { svd } from "../../../legacy/src/linalg/svd.js";
import { cholesky } from "./cholesky.js";
import { eigh } from "./eigh.js";

export type Factorisation = "svd" | "eigh" | "cholesky";

/** Returns the factor with NumPy's test of the covariance, or `undefined` where Cholesky's fails. */
export function factorise(
  cov: Float64Array,
  n: number,
  method: Factorisation,
): { factor: Float64Array; isValid(tol: number): boolean } | undefined {
  if (method === "svd") {
    const { ut, s, vt } = svd(cov, n);
    return { factor: scaleRows(ut, s), isValid: (tol) => reproduces(cov, s, vt, tol) };
  }
  if (method === "eigh") {
    const { values, vectors } = eigh(cov, n);
    return { factor: scaleRows(vectors, values), isValid: (tol) => !values.some((value) => value < -tol) };
  }
  const factor = cholesky(cov, n);
  return factor && { factor, isValid: () => true };
}
