/**
 * The slow paths of `sin`, `cos` and `acos`, by Taylor's series in fixed point.
 *
 * A sine here is within 2^-245. No double's sine or cosine is below 2^-62 unless the double itself is, so that leaves
 * some 130 bits beyond the 53 of the result. Among 2^64 arguments the hardest is expected to need about 64.
 */
import {
  addMultiple,
  copy,
  divide,
  FIXED_BYTES,
  isNegative,
  limb,
  LIMBS,
  multiply,
  nearest,
  negate,
  setMagnitude,
  setProduct,
} from "./fixed";
import { HALF_PI, INVERSE_PI, INVERSE_PI_LIMBS } from "./tables/circle";

const ANGLE: usize = memory.data(FIXED_BYTES, 4);
const SQUARE: usize = memory.data(FIXED_BYTES, 4);
const TERM: usize = memory.data(FIXED_BYTES, 4);

/** Replaces `ANGLE`, from 0 to π/2, by its sine. */
function takeSine(): void {
  copy(TERM, ANGLE);
  copy(SQUARE, ANGLE);
  multiply(SQUARE, ANGLE);
  for (let n = 3; ; n += 2) {
    multiply(TERM, SQUARE);
    if (!divide(TERM, n * (n - 1))) return;
    addMultiple(ANGLE, n & 2 ? -1 : 1, TERM);
  }
}

/** Sets `ANGLE` to |x|/π and returns it. As Payne and Hanek do, it skips the bits of 1/π that only add whole turns. */
export function halfTurnsOf(x: f64): usize {
  setProduct(ANGLE, x, INVERSE_PI, INVERSE_PI_LIMBS, INVERSE_PI_LIMBS);
  return ANGLE;
}

/** sin(|x| + quarters·π/2), correctly rounded, for a finite |x| of at least 2^-27. */
export function accurateSine(x: f64, quarters: i32): f64 {
  halfTurnsOf(x);
  // Doubled, the whole part counts quadrants.
  addMultiple(ANGLE, 1, ANGLE);
  const quadrant = limb(ANGLE, LIMBS - 1) + quarters;
  if (quadrant & 1) negate(ANGLE);
  store<u32>(ANGLE + 4 * (LIMBS - 1), 0);
  multiply(ANGLE, HALF_PI);
  takeSine();
  return quadrant & 2 ? -nearest(ANGLE) : nearest(ANGLE);
}

/** Which of two neighbouring doubles is nearer to acos x, which lies close to their midpoint m. It compares x with cos m. */
export function nearerArc(x: f64, lower: f64, upper: f64): f64 {
  copy(ANGLE, HALF_PI);
  setMagnitude(TERM, lower / 2);
  addMultiple(ANGLE, -1, TERM);
  setMagnitude(TERM, upper / 2);
  addMultiple(ANGLE, -1, TERM);
  // π/2 is not close to a midpoint, so π/2 - m has the sign of x.
  if (x < 0) negate(ANGLE);
  takeSine();
  setMagnitude(TERM, x);
  addMultiple(ANGLE, -1, TERM);
  return isNegative(ANGLE) == x > 0 ? lower : upper;
}
