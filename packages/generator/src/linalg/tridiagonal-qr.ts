/** The implicit QL and QR iterations with Wilkinson's shift, with the choices of `dsteqr`. */
import { rotationOf } from "../../../legacy/src/linalg/rotation.js";
import { abs, EPS, hypot, sign, TINY } from "../../../legacy/src/linalg/scalar.js";
import { length } from "../../../legacy/src/linalg/two-by-two.js";
import { scale, scaleIntoRange } from "../../../legacy/src/linalg/vectors.js";
import { rotate } from "../../../legacy/src/linalg/workspace.js";
import type { Tridiagonal } from "./tridiagonalise.js";

/** 2^-405: below it, the test for a negligible coupling would underflow. */
const SMALLEST_BLOCK = 1.210184973390412e-122;

/** Rotates the block from `first` to `last` until it is diagonal. */
export function diagonaliseTridiagonal(matrix: Tridiagonal, first: number, last: number): void {
  const { d, e, q } = matrix;
  const values = d.subarray(first, last + 1);
  const unscale = scaleIntoRange([values, e.subarray(first, last)], SMALLEST_BLOCK, Infinity);
  // Eigenvalues come off the smaller end. `e[i + side]` couples `d[i]` with the next one away from that end.
  const [start, stop, step, side] =
    abs(d[last]) < abs(d[first]) ? [last, first, -1, -1] : [first, last, 1, 0];
  let budget = 30 * d.length;
  for (let near = start; near !== stop + step;) {
    let far = near;
    for (; far !== stop; far += step) {
      const coupling = e[far + side];
      if (coupling * coupling <= EPS * EPS * abs(d[far]) * abs(d[far + step]) + TINY) {
        e[far + side] = 0;
        break;
      }
    }
    if (abs(far - near) > 1) {
      if (budget-- === 0) throw new Error("eigenvalues did not converge");
      sweep(matrix, far, near);
      continue;
    }
    if (far !== near) {
      const top = near + side;
      const [larger, smaller, c, s] = eigh2(d[top], e[top], d[top + 1]);
      d[top] = larger;
      d[top + 1] = smaller;
      rotate(q[top], q[top + 1], c, s);
    }
    near = far + step;
  }
  scale(values, unscale);
}

/** Chases a bulge from index `from` to index `to`, shifted by an eigenvalue of the 2×2 block at `to`. */
function sweep({ d, e, q }: Tridiagonal, from: number, to: number): void {
  const [step, side] = from < to ? [1, 0] : [-1, -1];
  const end = to - step + side;
  const cotangent = (d[to - step] - d[to]) / (2 * e[end]);
  let pivot = d[from] - d[to] + e[end] / (cotangent + sign(cotangent) * hypot(cotangent, 1));
  let [c, s, r, moved] = [1, 1, 0, 0];
  for (let i = from; i !== to; i += step) {
    const coupling = c * e[i + side];
    [c, s, r] = rotationOf(pivot, s * e[i + side]);
    if (i !== from) e[i - step + side] = r;
    const diagonal = d[i] - moved;
    const mixed = (d[i + step] - diagonal) * s + 2 * c * coupling;
    moved = s * mixed;
    d[i] = diagonal + moved;
    pivot = c * mixed - coupling;
    rotate(q[i], q[i + step], c, s);
  }
  d[to] -= moved;
  e[end] = pivot;
}

/**
 * The eigenvalues of [[a, b], [b, c]], b not zero, and the eigenvector (x, y) of the one that is larger in
 * magnitude (`dlaev2`).
 */
function eigh2(a: number, b: number, c: number): [larger: number, smaller: number, x: number, y: number] {
  const trace = a + c;
  const gap = a - c;
  const root = hypot(gap, 2 * b);
  const larger = (trace < 0 ? trace - root : trace + root) / 2;
  const [major, minor] = abs(a) > abs(c) ? [a, c] : [c, a];
  const smaller = trace === 0 ? -larger : (major / larger) * minor - (b / larger) * b;
  const pivot = gap < 0 ? gap - root : gap + root;
  const steep = abs(pivot) > abs(2 * b);
  const ratio = steep ? (-2 * b) / pivot : -pivot / (2 * b);
  const unit = 1 / length(1, ratio);
  const [x, y] = steep ? [ratio * unit, unit] : [unit, ratio * unit];
  return trace < 0 === gap < 0 ? [larger, smaller, -y, x] : [larger, smaller, x, y];
}
