/** Demmel and Kahan, "Accurate singular values of bidiagonal matrices" (1990), with the choices of `dbdsqr`. */
import { shiftedSweep, unshiftedSweep } from "./bidiagonal-sweep.js";
import type { Bidiagonal } from "./bidiagonalise.js";
import { abs, EPS, max, min, sqrt, TINY } from "./scalar.js";
import { smallerSingularValue, svd2 } from "./two-by-two.js";
import { largest } from "./vectors.js";
import { rotate } from "./workspace.js";

/** The relative accuracy that the singular values get: EPS^(7/8). */
const TOLERANCE = 1.0958066990042004e-14;

/** Rotates the block from `first` to `last` until it is diagonal. Its values keep their signs and places. */
export function diagonaliseBidiagonal(matrix: Bidiagonal, first: number, last: number): void {
  const { d, e, u, v } = matrix;
  const n = last - first + 1;
  let budget = 6 * n * n;
  const negligible = max(TOLERANCE * (lowerBound(matrix, first, last) / sqrt(n)), budget * TINY);
  let [sweptTop, sweptBottom, downwards] = [-1, -1, true];
  for (let bottom = last; bottom > first;) {
    let top = bottom;
    while (top > first && abs(e[top - 1]) > negligible) top--;
    if (top > first) e[top - 1] = 0;
    if (bottom - top < 2) {
      if (top < bottom) {
        const [larger, smaller, cLeft, sLeft, cRight, sRight] = svd2(d[top], e[top], d[bottom]);
        d[top] = larger;
        d[bottom] = smaller;
        rotate(u[top], u[bottom], cLeft, sLeft);
        rotate(v[top], v[bottom], cRight, sRight);
      }
      bottom = top - 1;
      continue;
    }

    // A new block is swept from its larger end, and what remains of it keeps that direction.
    if (top > sweptBottom || bottom < sweptTop) downwards = abs(d[top]) >= abs(d[bottom]);
    const [from, to, end] = downwards ? [top, bottom, bottom - 1] : [bottom, top, top];
    if (abs(e[end]) <= TOLERANCE * abs(d[to])) {
      e[end] = 0;
      continue;
    }
    const smallest = lowerBound(matrix, from, to, true);
    if (smallest < 0) continue;
    [sweptTop, sweptBottom] = [top, bottom];
    if ((budget -= bottom - top) < 0) throw new Error("SVD did not converge");

    // A shift is left out where it would cost the smallest value its accuracy, or be lost in rounding.
    const size = largest([d.subarray(top, bottom + 1), e.subarray(top, bottom)]);
    const safe = n * TOLERANCE * (smallest / size) > EPS;
    const shift = safe ? smallerSingularValue(d[end], e[end], d[end + 1]) : 0;
    const ratio = shift / d[from];
    if (ratio * ratio >= EPS) shiftedSweep(matrix, from, to, shift);
    else unshiftedSweep(matrix, from, to);
  }
}

/**
 * Estimates a block's smallest singular value, within a factor of sqrt(n). With `split`, it stops at the first
 * coupling that is negligible beside the estimate so far, clears it and returns -1.
 */
function lowerBound({ d, e }: Bidiagonal, from: number, to: number, split?: boolean): number {
  const [step, side] = from < to ? [1, 0] : [-1, -1];
  let running = abs(d[from]);
  let smallest = running;
  for (let i = from; i !== to && (split || smallest > 0); i += step) {
    const coupling = abs(e[i + side]);
    if (split && coupling <= TOLERANCE * running) {
      e[i + side] = 0;
      return -1;
    }
    running = abs(d[i + step]) * (running / (running + coupling));
    smallest = min(smallest, running);
  }
  return smallest;
}
