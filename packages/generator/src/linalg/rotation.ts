/** Plane (Givens) rotations. */
import { abs, max, sign, sqrt, TINY } from "./scalar";

/** The rotation (c, s) that takes (f, g) to (r, 0). As in `dlartg` since LAPACK 3.10, c is never negative. */
export function rotationOf(f: number, g: number): [c: number, s: number, r: number] {
  if (g === 0) return [1, 0, f];
  if (f === 0) return [0, sign(g), abs(g)];
  const unit = squaresSafely(f) && squaresSafely(g) ? 1 : max(TINY, abs(f), abs(g));
  f /= unit;
  g /= unit;
  const r = sign(f) * sqrt(f * f + g * g);
  return [f / r, g / r, r * unit];
}

function squaresSafely(x: number): boolean {
  return x * x > TINY && x * x < 0.5 / TINY;
}
