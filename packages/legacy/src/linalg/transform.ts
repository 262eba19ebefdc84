import { min } from "./scalar.js";
import { heap, loops, reserve, stride, withWorkspace } from "./workspace.js";

/** The rows that share one pass over the matrix. */
const ROWS = 64;

/**
 * Replaces each row z of `data` by shift + z·matrix. The sums run in the order of the matrix's rows. Where the matrix is
 * `upper` triangular, they stop at its zeros.
 */
export function transformRows(
  data: Float64Array,
  matrix: Float64Array,
  shift: Float64Array,
  upper?: boolean,
): void {
  const n = shift.length;
  const rows = min(ROWS, data.length / n) || 0;
  withWorkspace(n, n + 1 + 2 * rows, () => {
    const b = reserve(n);
    const added = reserve(1);
    const z = reserve(rows);
    const product = reserve(rows);
    for (let k = 0; k < n; k++) for (let j = 0; j < n; j++) heap[b + k * stride + j] = matrix[k * n + j];
    heap.set(shift, added);
    for (let at = 0; at < data.length; at += rows * n) {
      const some = data.subarray(at, at + rows * n);
      heap.set(some, z);
      // The last columns come first, since they may spill into the next row.
      for (let j = (n - 1) & -4; j >= 0; j -= 4) {
        const depth = upper ? min(j + 4, n) : n;
        loops.fourColumns(
          8 * (product + j),
          8 * n,
          8 * (added + j),
          8 * z,
          8 * n,
          8,
          8 * (b + j),
          8 * stride,
          rows,
          depth,
        );
      }
      some.set(heap.subarray(product, product + some.length));
    }
  });
}
