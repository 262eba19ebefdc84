/**
 * The singular value decomposition, by the steps of `dgesdd` and `dbdsdc`. Matrices in this folder are square, row-major
 * and finite. `generator` compiles the folder in too, so a change that it needs must leave `RandomState`'s values alone.
 *
 * Mathematics leaves open the sign of each singular vector, and the order of equal values, yet both decide which sample
 * a seed gives. So we take the steps of the LAPACK routines that NumPy calls, down to the order of operations: where two
 * quantities tie, the last bit chooses the branch.
 */
import { diagonaliseBidiagonal } from "./bidiagonal-qr.js";
import { type Bidiagonal, bidiagonalise } from "./bidiagonalise.js";
import { abs, EPS, LARGEST_UNDIVIDED, sign } from "./scalar.js";
import { sort } from "./sort.js";
import { columnsOf, fromRows, largest, scale, scaleIntoRange } from "./vectors.js";
import { applyRotations, withWorkspace } from "./workspace.js";

/** 2^459: a matrix whose largest entry is beyond it, or below its reciprocal, is scaled first. */
const RANGE = 1.488565707357403e138;

/** a = utᵀ·diag(s)·vt, with s descending, as `numpy.linalg.svd` gives it. */
export function svd(a: Float64Array, n: number): { ut: Float64Array; s: Float64Array; vt: Float64Array } {
  if (n === 0) return { ut: a, s: a, vt: a };
  return withWorkspace(n, 4 * n + 2, () => {
    const columns = columnsOf(a, n);
    const unscale = scaleIntoRange(columns, 1 / RANGE, RANGE);
    const matrix = bidiagonalise(columns);
    const { d, e, u, v } = matrix;
    const size = largest([d, e]);
    if (n > LARGEST_UNDIVIDED && size > 0) solveByBlocks(matrix, size);
    else solveBlock(matrix, 0, n - 1);
    sort(d, [u, v], 0, n - 1, -1);
    scale(d, unscale);
    return { ut: fromRows(u), s: d, vt: fromRows(v) };
  });
}

/**
 * LAPACK cuts a large matrix at its negligible couplings, having raised each diagonal entry to the level of
 * rounding: so a variance of zero comes out as 1e-16 of the largest, here as in NumPy. Blocks that are still large
 * it would divide and conquer, which gives other signs than ours.
 */
function solveByBlocks(matrix: Bidiagonal, size: number): void {
  const { d, e } = matrix;
  const floor = 0.9 * EPS;
  scale(d, 1 / size);
  scale(e, 1 / size);
  for (let first = 0, last = 0; last < d.length; last++) {
    if (abs(d[last]) < floor) d[last] = sign(d[last]) * floor;
    if (abs(e[last]) >= floor) continue;
    solveBlock(matrix, first, last);
    first = last + 1;
  }
  scale(d, size);
}

function solveBlock(matrix: Bidiagonal, first: number, last: number): void {
  const { d, u, v } = matrix;
  diagonaliseBidiagonal(matrix, first, last);
  applyRotations();
  // A negative value hands its sign to V, unless it stands alone in the last place.
  if (first === d.length - 1) scale(u[first], sign(d[first]));
  else for (let i = first; i <= last; i++) if (d[i] < 0) scale(v[i], -1);
  for (let i = first; i <= last; i++) d[i] = abs(d[i]);
  // `dbdsqr` sorts and `dlasdq` sorts again. Neither order lasts, but both move equal values.
  sort(d, [u, v], last, first, 1);
  sort(d, [u, v], first, last, 1);
}
