import { min, sqrt } from "../../../legacy/src/linalg/scalar.js";
import { heap, loops, reserve, stride, withWorkspace } from "../../../legacy/src/linalg/workspace.js";

/** The columns that share one pass over those before them. */
const WIDTH = 16;

/** Lᵀ for the lower triangular L with L·Lᵀ = a, or undefined if a is not positive definite. Reads the lower triangle. */
export function cholesky(a: Float64Array, n: number): Float64Array | undefined {
  return withWorkspace(n, n + 1 + min(n, WIDTH), () => {
    const transpose = new Float64Array(n * n);
    const step = 8 * stride;
    const l = reserve(n);
    const zeros = reserve(1);
    // For each column j of a group, and each row i: the sum of L[i][k]·L[j][k] over the columns k before j.
    const sums = reserve(min(n, WIDTH));
    for (let j = 0; j < n; j++) {
      const place = j % WIDTH;
      const sum = sums + place * stride;
      for (let i = j; j > 0 && place === 0 && i < n; i += 4) {
        loops.fourColumns(8 * (sum + i), step, 8 * zeros, 8 * (l + j), 8, step, 8 * (l + i), step, WIDTH, j);
      }
      for (let k = j - place; k < j; k++) {
        const at = l + k * stride + j;
        loops.addMultiple(8 * (sum + j), heap[at], 8 * at, 8 * (n - j));
      }
      const rest = a[j * n + j] - heap[sum + j];
      if (!(rest > 0)) return undefined;
      // Multiplying by the reciprocal rounds as OpenBLAS does, which decides whether a singular matrix passes.
      const reciprocal = 1 / (transpose[j * n + j] = sqrt(rest));
      for (let i = j + 1; i < n; i++) {
        transpose[j * n + i] = heap[l + j * stride + i] = (a[i * n + j] - heap[sum + i]) * reciprocal;
      }
    }
    return transpose;
  });
}
