/** The wide multiplications of a round, for the scalar unit and for the vector unit. */

export const M0: u64 = 0xd2e7470ee14c6c93;
export const M1: u64 = 0xca5a826395121157;

/** The lower and the upper halves of M1 and M0, in the lanes that `upperHalves` reads, and a mask. */
export const VECTORS = memory.data<u64>(
  [0xe14c6c9395121157, 0xe14c6c9395121157, 0xd2e7470eca5a8263, 0xd2e7470eca5a8263, 0xffffffff, 0xffffffff],
  16,
);

/**
 * The upper half of x·m, for m either multiplier. It serves engines without wide arithmetic.
 *
 * It is x − ⌈x·n / 2^64⌉ with n = 2^64 − m, and both halves of both n are under 2^31: they fit in an instruction, and
 * the middle products cannot overflow. The product of the lower halves is left out. It would bring `middle` up to a
 * multiple of 2^32 by less than 2^31, so rounding finds the same multiple.
 */
export function upperHalf(x: u64, m: u64): u64 {
  const nHigh = -m >> 32;
  const nLow = u64(u32(-m));
  const middle = u64(u32(x)) * nHigh + (x >> 32) * nLow + ((x * m) >> 32);
  return x - (x >> 32) * nHigh - ((middle + 0x7fffffff) >> 32);
}

/**
 * Takes the vector (x0, x2), and returns the upper or the lower halves of (x2·M1, x0·M0), by long multiplication. The
 * compiler shares the work between the two calls. On x86-64 V8 spends three instructions on an `extmul`, and eight on
 * an `i64x2.mul`.
 */
export function products(pair: v128, upper: bool, mLow: v128, mHigh: v128, mask: v128): v128 {
  const halves = v128.shuffle<u32>(pair, pair, 2, 0, 3, 1);
  const first = i64x2.extmul_low_i32x4_u(halves, mLow);
  const second = i64x2.add(i64x2.extmul_high_i32x4_u(halves, mLow), i64x2.shr_u(first, 32));
  const third = i64x2.add(i64x2.extmul_low_i32x4_u(halves, mHigh), v128.and(second, mask));
  if (!upper) return v128.shuffle<u32>(first, i64x2.shl(third, 32), 0, 5, 2, 7);
  const fourth = i64x2.add(i64x2.extmul_high_i32x4_u(halves, mHigh), i64x2.shr_u(second, 32));
  return i64x2.add(fourth, i64x2.shr_u(third, 32));
}
