/**
 * log(1 + x) by fdlibm's method, within 1 ulp: 1 + x = 2^k·(1 + f), and log(1 + f) is a series in s = f / (2 + f). The
 * thresholds and the order of operations are glibc's, and change the last bit. Its branches are masks here, since the
 * choice among them is unpredictable.
 */
import {
  bitsAnd,
  bitsMinus,
  choose,
  from,
  HALF,
  isBelow,
  linear,
  minus,
  ONE,
  over,
  plus,
  times,
  topBits,
  unless,
} from "./lanes";
import { SIGN_AND_EXPONENT } from "./log";

/** log 2 as a sum of two doubles. */
export const LN2: usize = memory.data<f64>([0.6931471803691238, 1.9082149292705877e-10]);
const ORDINARY: usize = memory.data<f64>([-1, Infinity]);
const TWO: usize = memory.data<f64>([2]);
/** From here 1 + x is x. */
const LARGE: usize = memory.data<f64>([9007199254740992.0]);
/** About √½, the least 1 + f. */
const LEAST_SUM: usize = memory.data<u64>([0x3fe6a09e00000000]);
/** Open ranges: of the x for which k is 0; of those that need two terms; and of the f that need three. */
const UNREDUCED: usize = memory.data<u64>([0xbfd2bec400000000, 0x3fda827a00000000]);
const TINY: usize = memory.data<u64>([0xbe20000000000000, 0x3e20000000000000]);
const SMALL: usize = memory.data<u64>([0xbeb8000000000001, 0x3eb0000000000000]);
const TWO_THIRDS: usize = memory.data<f64>([0.6666666666666666]);
const SERIES: usize = memory.data<f64>([
  0.6666666666666735, 0.3999999999940942, 0.2857142874366239, 0.22222198432149784, 0.1818357216161805,
  0.15313837699209373, 0.14798198605116586,
]);

function isInside<T>(x: T, range: usize): T {
  return bitsAnd(isBelow(from<T>(range), x), isBelow(x, from<T>(range + 8)));
}

/** log(1 + x) for finite x above -1. */
export function log1pOrdinary<T>(x: T): T {
  const one = from<T>(ONE);
  const isModest = isBelow(x, from<T>(LARGE));
  const isUnreduced = isInside(x, UNREDUCED);
  const sum = plus(x, bitsAnd(isModest, one));
  const offset = unless(isUnreduced, bitsMinus(sum, from<T>(LEAST_SUM)));
  const k = topBits(offset);
  const f = choose(isUnreduced, x, minus(bitsMinus(sum, bitsAnd(offset, from<T>(SIGN_AND_EXPONENT))), one));
  // The sum's rounding error. fdlibm drops it wherever k is 0.
  const lost = choose(isBelow(sum, from<T>(TWO)), minus(x, minus(sum, one)), minus(one, minus(sum, x)));
  const isKept = bitsAnd(isModest, isBelow(from<T>(HALF), times(k, k)));
  const low = plus(times(k, from<T>(LN2 + 8)), bitsAnd(isKept, over(lost, sum)));

  const s = over(f, plus(from<T>(TWO), f));
  const z = times(s, s);
  const z2 = times(z, z);
  const z4 = times(z2, z2);
  const lower = plus(times(z, from<T>(SERIES)), times(z2, linear(SERIES, 1, z)));
  const series = plus(
    plus(lower, times(z4, linear(SERIES, 3, z))),
    times(times(z4, z2), linear(SERIES, 5, z)),
  );
  const halfSquare = times(times(from<T>(HALF), f), f);

  const isSmall = unless(isUnreduced, isInside(f, SMALL));
  const square = choose(isSmall, times(halfSquare, minus(one, times(from<T>(TWO_THIRDS), f))), halfSquare);
  const rest = unless(isSmall, times(s, plus(halfSquare, series)));
  const value = minus(times(k, from<T>(LN2)), minus(minus(square, plus(rest, low)), f));
  return choose(isInside(x, TINY), minus(x, times(times(x, x), from<T>(HALF))), value);
}

export function log1p(x: f64): f64 {
  if (!(x > -1 && x < Infinity)) return x == -1 ? -Infinity : x > 0 ? x : NaN;
  if (ASC_FEATURE_SIMD) return f64x2.extract_lane(log1pOrdinary(f64x2.splat(x)), 0);
  else return reinterpret<f64>(log1pOrdinary(reinterpret<i64>(x)));
}

/** Replaces each of `n` doubles x by log(1 + x). */
export function log1pBlock(at: usize, n: i32): void {
  for (const end = at + (usize(n) << 3); at < end; at += 8) {
    if (ASC_FEATURE_SIMD) {
      for (; at + 8 < end; at += 16) {
        const x = v128.load(at);
        if (!i64x2.all_true(isInside(x, ORDINARY))) break;
        v128.store(at, inline.always(log1pOrdinary(x)));
      }
      if (at == end) return;
    }
    store<f64>(at, log1p(load<f64>(at)));
  }
}
