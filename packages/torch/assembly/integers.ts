/** PyTorch's bounded integers are plain remainders, with their slight bias, and never reject a draw. */
import { BLOCK, wideAt } from "./block";

/** Word `i` modulo `remaining - i`: how far ahead of item `i` lies its partner in a shuffle. */
export function shuffleOffsets(n: i32, remaining: u32): void {
  let at: usize = 0;
  if (ASC_FEATURE_SIMD) {
    // A quotient of two words is too far from the next integer to round to it, so doubles give the exact remainder.
    const two = f64x2.splat(2);
    const lowBits = f64x2.splat(4503599627370496.0);
    let divisors = f64x2(f64(remaining), f64(remaining) - 1);
    for (; at + 8 <= usize(4 * n); at += 8, remaining -= 2) {
      const words = f64x2.sub(v128.or(v128.load32x2_u(at, BLOCK), lowBits), lowBits);
      const rests = f64x2.add(
        f64x2.sub(words, f64x2.mul(f64x2.floor(f64x2.div(words, divisors)), divisors)),
        lowBits,
      );
      v128.store64_lane(at, v128.shuffle<u32>(rests, rests, 0, 2, 0, 2), 0, BLOCK);
      divisors = f64x2.sub(divisors, two);
    }
  }
  for (; at < usize(4 * n); at += 4) store<u32>(at, load<u32>(at, BLOCK) % remaining--, BLOCK);
}

/** The lowest value and the number of values, as 64-bit integers that JavaScript writes. */
export const BOUNDS: usize = memory.data(16, 8);

function put(i: i32, remainder: u64, asDouble: bool): void {
  const value = load<i64>(BOUNDS) + i64(remainder);
  if (asDouble) store<f64>(8 * i, f64(value), BLOCK);
  else store<i64>(8 * i, value, BLOCK);
}

/** One word for each 8-byte value. It goes backwards, so that no value is written over a word still to be read. */
export function narrowIntegers(n: i32, asDouble: bool): void {
  const range = load<u32>(BOUNDS, 8);
  for (let i = n - 1; i >= 0; i--) inline.always(put(i, load<u32>(4 * i, BLOCK) % range, asDouble));
}

/** Two words for each value. */
export function wideIntegers(n: i32, asDouble: bool): void {
  const range = load<u64>(BOUNDS, 8);
  for (let i = 0; i < n; i++) inline.always(put(i, wideAt(8 * i) % range, asDouble));
}
