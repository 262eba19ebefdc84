/** The eigendecomposition of a symmetric matrix, by the steps of `dsyevd` and `dstedc`. */
import { abs, EPS, LARGEST_UNDIVIDED, sqrt } from "../../../legacy/src/linalg/scalar.js";
import { sort } from "../../../legacy/src/linalg/sort.js";
import { columnsOf, fromRows, scale, scaleIntoRange } from "../../../legacy/src/linalg/vectors.js";
import { applyRotations, withWorkspace } from "../../../legacy/src/linalg/workspace.js";
import { diagonaliseTridiagonal } from "./tridiagonal-qr.js";
import { tridiagonalise } from "./tridiagonalise.js";

/** 2^485: a matrix whose largest entry is beyond it, or below its reciprocal, is scaled first. */
const RANGE = 9.989595361011175e145;

/** Ascending eigenvalues, and eigenvectors in rows, with the signs of `numpy.linalg.eigh`. Reads the lower triangle. */
export function eigh(a: Float64Array, n: number): { values: Float64Array; vectors: Float64Array } {
  if (n === 0) return { values: a, vectors: a };
  return withWorkspace(n, 2 * n + 2, () => {
    const columns = columnsOf(a, n, true);
    const unscale = scaleIntoRange(columns, 1 / RANGE, RANGE);
    const matrix = tridiagonalise(columns);
    const { d, e, q } = matrix;
    for (let first = 0, last = 0; last < n; last++) {
      if (last < n - 1 && abs(e[last]) > sqrt(abs(d[last])) * sqrt(abs(d[last + 1])) * EPS) continue;
      diagonaliseTridiagonal(matrix, first, last);
      // In a large matrix LAPACK sorts each block by itself first, which moves equal values.
      if (n > LARGEST_UNDIVIDED) sort(d, [q], first, last, 1);
      first = last + 1;
    }
    sort(d, [q], 0, n - 1, 1);
    scale(d, unscale);
    applyRotations();
    return { values: d, vectors: fromRows(q) };
  });
}
