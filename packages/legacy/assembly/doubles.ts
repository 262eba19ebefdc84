/** Uniform doubles on [0, 1) in bulk, two words each, and arrays of doubles in general. */
import { BLOCK } from "../../core/assembly/block";
import {
  cursor,
  mantissa,
  mantissaMask,
  mantissaShift,
  nextDouble,
  pairRotation,
  pairsReady,
  setCursor,
  TWO_TO_MINUS_53,
} from "../../core/assembly/words";

/** Space for two doubles for each value of a block, for any kernel while it runs. */
export const WORK: usize = memory.data(16 * BLOCK + 32, 16);

const MOST_AHEAD = 512;
/** Where `peek` writes. */
export const AHEAD: usize = memory.data(8 * MOST_AHEAD + 16, 16);

export function get(array: usize, i: i32): f64 {
  return load<f64>(array + (usize(i) << 3));
}

export function put(array: usize, i: i32, value: f64): void {
  store<f64>(array + (usize(i) << 3), value);
}

// SIMD cannot convert 64-bit integers. But under the exponents of 2^20 and of 1/2, bits count 2^-32 and 2^-53.
const UNITS = memory.data<f64>([1048576, 0.5, 1048576.5]);
const MASKS = memory.data<u64>([0xffffffe0, 0x1fffff]);

/** Converts the next `n` pairs of words without consuming them. It may write one more. */
function convert(to: usize, n: i32): void {
  const end = to + (usize(n) << 3);
  let from = cursor();
  if (ASC_FEATURE_SIMD) {
    const coarse = v128.load64_splat(UNITS);
    const fine = v128.load64_splat(UNITS, 8);
    const both = v128.load64_splat(UNITS, 16);
    const narrow = pairRotation() != 0;
    const mask = v128.load64_splat(narrow ? MASKS : MASKS + 8);
    for (; to < end; to += 16, from += 16) {
      const pairs = v128.load(from, 0, 4);
      const high = narrow ? v128.and(pairs, mask) : i64x2.shr_u(pairs, 32);
      const low = narrow ? i64x2.shr_u(pairs, 38) : v128.and(i64x2.shr_u(pairs, 11), mask);
      v128.store(to, f64x2.add(f64x2.sub(v128.or(high, coarse), both), v128.or(low, fine)), 0, 8);
    }
  } else {
    const mask = mantissaMask();
    const shift = mantissaShift();
    for (; to < end; to += 8, from += 8) {
      store<f64>(to, f64(mantissa(load<u64>(from), mask, shift)) * TWO_TO_MINUS_53);
    }
  }
}

/**
 * Shows up to `wanted` of the next draws at `AHEAD`, and returns how many; perhaps none. A sampler loops over them with
 * no call, tells `consume` how many it used, and takes the draw that crosses the end of the window with `nextDouble`.
 */
export function peek(wanted: i32): i32 {
  const n = pairsReady(min(wanted, MOST_AHEAD));
  convert(AHEAD, n);
  return n;
}

export function consume(n: i32): void {
  setCursor(cursor() + (usize(n) << 3));
}

/** Draws `n` values. It may write one more. */
export function uniforms(to: usize, n: i32): void {
  for (let done = 0; done < n;) {
    const ready = pairsReady(n - done);
    convert(to + (usize(done) << 3), ready);
    consume(ready);
    done += ready;
    if (done < n) put(to, done++, nextDouble());
  }
}

/** As `uniforms`, passing over zeros. */
export function positiveUniforms(to: usize, n: i32): void {
  for (let done = 0; done < n;) {
    uniforms(to + (usize(done) << 3), n - done);
    if (ASC_FEATURE_SIMD) {
      for (; done + 4 <= n; done += 4) {
        const at = to + (usize(done) << 3);
        if (!i64x2.all_true(f64x2.pmin(v128.load(at, 0, 8), v128.load(at, 16, 8)))) break;
      }
    }
    while (done < n && load<u64>(to + (usize(done) << 3)) != 0) done++;
    for (let i = done + 1; i < n; i++) if (get(to, i) > 0) put(to, done++, get(to, i));
  }
}
