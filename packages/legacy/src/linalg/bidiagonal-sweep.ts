/**
 * One QR step on a bidiagonal block, from index `from` to index `to`. A sweep upwards is a sweep downwards on the
 * mirrored transpose, in which U and V trade places. `e[i + side]` couples `d[i]` with the next one on the way.
 */
import type { Bidiagonal } from "./bidiagonalise.js";
import { rotationOf } from "./rotation.js";
import { abs, sign } from "./scalar.js";
import { rotate } from "./workspace.js";

/** Golub and Kahan's step, which chases a bulge along the block. */
export function shiftedSweep({ d, e, u, v }: Bidiagonal, from: number, to: number, shift: number): void {
  const [step, side, left, right] = from < to ? [1, 0, u, v] : [-1, -1, v, u];
  let pivot = (abs(d[from]) - shift) * (sign(d[from]) + shift / d[from]);
  let bulge = e[from + side];
  for (let i = from; i !== to; i += step) {
    const next = i + step;
    const link = i + side;
    const [c, s, r] = rotationOf(pivot, bulge);
    if (i !== from) e[link - step] = r;
    const beside = c * e[link] - s * d[i];
    const below = c * d[next];
    const [cLeft, sLeft, diagonal] = rotationOf(c * d[i] + s * e[link], s * d[next]);
    d[i] = diagonal;
    d[next] = cLeft * below - sLeft * beside;
    pivot = cLeft * beside + sLeft * below;
    if (next !== to) {
      bulge = sLeft * e[link + step];
      e[link + step] *= cLeft;
    }
    rotate(right[i], right[next], c, s);
    rotate(left[i], left[next], cLeft, sLeft);
  }
  e[to - step + side] = pivot;
}

/** Demmel and Kahan's step, which never subtracts and so keeps the digits of tiny singular values. */
export function unshiftedSweep({ d, e, u, v }: Bidiagonal, from: number, to: number): void {
  const [step, side, left, right] = from < to ? [1, 0, u, v] : [-1, -1, v, u];
  let [c, s, r, cLeft, sLeft] = [1, 0, 0, 1, 0];
  for (let i = from; i !== to; i += step) {
    const next = i + step;
    [c, s, r] = rotationOf(d[i] * c, e[i + side]);
    if (i !== from) e[i - step + side] = sLeft * r;
    [cLeft, sLeft, d[i]] = rotationOf(cLeft * r, d[next] * s);
    rotate(right[i], right[next], c, s);
    rotate(left[i], left[next], cLeft, sLeft);
  }
  e[to - step + side] = d[to] * c * sLeft;
  d[to] = d[to] * c * cLeft;
}
