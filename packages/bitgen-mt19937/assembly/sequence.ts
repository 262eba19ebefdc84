/**
 * The Mersenne Twister's recurrence: Matsumoto and Nishimura, "Mersenne Twister: A 623-Dimensionally Equidistributed
 * Uniform Pseudo-Random Number Generator" (1998).
 *
 * The sequence is laid out in a line, not twisted in place: nothing wraps around, so one loop does it all, and the key
 * after n twists is the n-th run of 624 words.
 */

export const N = 624;
export const M = 397;
export const DEGREE = 19937;
export const MATRIX_A: u32 = 0x9908b0df;

/** A key and the words that follow it. A jump needs the most: one for each coefficient of its polynomial. */
export const SEQUENCE: usize = memory.data(4 * (N + DEGREE + 7), 64);

// V8 builds a vector constant anew in each pass of a loop, but keeps a loaded one in a register.
const MASKS = memory.data<u32>([0x7fffffff, 0x9908b0df, 0x9d2c5680, 0xefc60000]);

function extendFour(from: usize, lower: v128, matrix: v128): void {
  const next = v128.load(from, 4, 4);
  const joined = v128.bitselect(next, v128.load(from), lower);
  const odd = i32x4.shr_s(i32x4.shl(next, 31), 31);
  const twisted = v128.xor(i32x4.shr_u(joined, 1), v128.and(odd, matrix));
  v128.store(from, v128.xor(v128.load(from, 4 * M, 4), twisted), 4 * N);
}

function temperFour(y: v128, maskB: v128, maskC: v128): v128 {
  y = v128.xor(y, i32x4.shr_u(y, 11));
  y = v128.xor(y, v128.and(i32x4.shl(y, 7), maskB));
  y = v128.xor(y, v128.and(i32x4.shl(y, 15), maskC));
  return v128.xor(y, i32x4.shr_u(y, 18));
}

/** Appends `count` words to the key, rounded up to a multiple of eight. */
export function extend(count: i32): void {
  const end = usize(4 * count);
  if (ASC_FEATURE_SIMD) {
    const lower = v128.load32_splat(MASKS);
    const matrix = v128.load32_splat(MASKS, 4);
    for (let at = SEQUENCE; at < SEQUENCE + end; at += 32) {
      inline.always(extendFour(at, lower, matrix));
      inline.always(extendFour(at + 16, lower, matrix));
    }
  } else {
    for (let at: usize = 0; at < end; at += 4) {
      const joined = (load<u32>(at, SEQUENCE) & 0x80000000) | (load<u32>(at, SEQUENCE + 4) & 0x7fffffff);
      const twisted = (joined >> 1) ^ (-(joined & 1) & MATRIX_A);
      store<u32>(at, load<u32>(at, SEQUENCE + 4 * M) ^ twisted, SEQUENCE + 4 * N);
    }
  }
}

/** Writes the outputs for `count` words of the sequence, from index `start`. It may write up to seven more. */
export function temper(start: i32, count: i32, to: usize): void {
  const end = to + 4 * count;
  let from = SEQUENCE + 4 * start;
  if (ASC_FEATURE_SIMD) {
    const maskB = v128.load32_splat(MASKS, 8);
    const maskC = v128.load32_splat(MASKS, 12);
    for (; to < end; to += 32, from += 32) {
      v128.store(to, inline.always(temperFour(v128.load(from, 0, 4), maskB, maskC)));
      v128.store(to, inline.always(temperFour(v128.load(from, 16, 4), maskB, maskC)), 16);
    }
  } else {
    for (; to < end; to += 4, from += 4) {
      let y = load<u32>(from);
      y ^= y >> 11;
      y ^= (y << 7) & 0x9d2c5680;
      y ^= (y << 15) & 0xefc60000;
      store<u32>(to, y ^ (y >> 18));
    }
  }
}
