/** Closed forms for the 2×2 blocks on which the QR iterations end, and from which they take their shifts. */
import { abs, EPS, max, min, sign, sqrt } from "./scalar.js";

/** The smaller singular value of [[f, g], [0, h]], none of them zero (`dlas2`). */
export function smallerSingularValue(f: number, g: number, h: number): number {
  const small = min(abs(f), abs(h));
  const large = max(abs(f), abs(h));
  const sum = 1 + small / large;
  const gap = (large - small) / large;
  if (abs(g) < large) return small * (2 / (length(sum, g / large) + length(gap, g / large)));
  const ratio = large / abs(g);
  return small * (2 / (length(1, sum * ratio) + length(1, gap * ratio))) * ratio;
}

/**
 * The singular values of [[f, g], [0, h]], g not zero, and the left and right rotations that make it diagonal
 * (`dlasv2`). The values normal signs.
 */
export function svd2(
  f: number,
  g: number,
  h: number,
): [larger: number, smaller: number, cLeft: number, sLeft: number, cRight: number, sRight: number] {
  if (abs(h) > abs(f)) {
    const [larger, smaller, cLeft, sLeft, cRight, sRight] = svd2(h, g, f);
    return [larger, smaller, sRight, cRight, sLeft, cLeft];
  }
  if (abs(f / g) < EPS) return [g, abs(h) > 1 ? f / (g / h) : (f / g) * h, 1, h / g, f / g, 1];
  const excess = abs(f) - abs(h);
  const gap = excess / abs(f);
  const sum = 2 - gap;
  const slope = g / f;
  const outer = length(sum, slope);
  const inner = gap === 0 ? abs(slope) : length(gap, slope);
  const growth = (outer + inner) / 2;
  let twiceTan: number;
  if (slope * slope > 0) twiceTan = (slope / (outer + sum) + slope / (inner + gap)) * (1 + growth);
  else if (gap === 0) twiceTan = 2 * sign(slope);
  else twiceTan = g / (sign(f) * excess) + slope / sum;
  const c = 2 / length(twiceTan, 2);
  const s = twiceTan / length(twiceTan, 2);
  return [f * growth, h / growth, (c + s * slope) / growth, ((h / f) * s) / growth, c, s];
}

/** For numbers whose squares are safe. It rounds differently from `hypot`. */
export function length(x: number, y: number): number {
  return sqrt(x * x + y * y);
}
