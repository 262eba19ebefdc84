/**
 * A covariance's factor F, with Fᵀ·F = cov, which turns a row z of standard normals into z·F.
 *
 * The SVD and the operations on vectors come from `legacy`'s source, where the freeze holds their values. The build
 * compiles a copy into this package, which does not depend on `legacy`.
 */
import { reproduces, scaleRows } from "../../../legacy/src/linalg/covariance.js";
import { repeatedEigenvalue } from "../../../legacy/src/linalg/repeated.js";
import { svd } from "../../../legacy/src/linalg/svd.js";
import { cholesky } from "./cholesky.js";
import { eigh } from "./eigh.js";

export type Factorisation = "svd" | "eigh" | "cholesky";

export interface Factored {
  factor: Float64Array;
  /** NumPy's test of the covariance. */
  isValid(tol: number): boolean;
  /** A repeated eigenvalue that left the factor to rounding. */
  repeated?: number;
}

/** Returns `undefined` where Cholesky's factorisation fails. */
export function factorise(cov: Float64Array, n: number, method: Factorisation): Factored | undefined {
  if (method === "svd") {
    const { ut, s, vt } = svd(cov, n);
    const repeated = repeatedEigenvalue(s, ut, Infinity);
    return { factor: scaleRows(ut, s), repeated, isValid: (tol) => reproduces(cov, s, vt, tol) };
  }
  if (method === "eigh") {
    const { values, vectors } = eigh(cov, n);
    // NumPy's `eigh` may round equal blocks of three or more variables differently.
    const repeated = repeatedEigenvalue(values, vectors, 2);
    return {
      factor: scaleRows(vectors, values),
      repeated,
      isValid: (tol) => !values.some((value) => value < -tol),
    };
  }
  const factor = cholesky(cov, n);
  return factor && { factor, isValid: () => true };
}
