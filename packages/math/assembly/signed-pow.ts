/** C's `pow`, for bases of either sign. It differs from JavaScript's at 1 to the power NaN, and at ±1 to an infinity. */
import { LONGEST_BLOCK } from "./block";
import { pow, powEachBlock } from "./pow";

const MAGNITUDES: usize = memory.data(8 * LONGEST_BLOCK, 16);

/** x^y from |x|^y, for an x whose sign bit is set. */
function withSign(power: f64, x: f64, y: f64): f64 {
  if (trunc(y) != y) return x == 0 || x == -Infinity ? power : NaN;
  return trunc(y / 2) != y / 2 ? -power : power;
}

export function signedPow(x: f64, y: f64): f64 {
  const power = pow(abs(x), y);
  return copysign(1, x) < 0 ? withSign(power, x, y) : power;
}

/** Writes each of `n` doubles at `bases`, to the power of its own at `exponents`, to `target`, which is another block. */
export function signedPowBlock(bases: usize, exponents: usize, target: usize, n: i32): void {
  const end = usize(n) << 3;
  let signs: i64 = 0;
  for (let at: usize = 0; at < end; at += 8) {
    const bits = load<i64>(bases + at);
    signs |= bits;
    store<i64>(at, bits & i64.MAX_VALUE, MAGNITUDES);
  }
  powEachBlock(MAGNITUDES, exponents, target, n);
  if (signs >= 0) return;
  for (let at: usize = 0; at < end; at += 8) {
    if (load<i64>(bases + at) >= 0) continue;
    store<f64>(
      target + at,
      withSign(load<f64>(target + at), load<f64>(bases + at), load<f64>(exponents + at)),
    );
  }
}
