/**
 * The logarithm of Arm's optimized-routines, within 0.52 ulp.
 *
 * With x = 2^k·z, and c the centre of z's interval, log x = k·log 2 + log c + log(1 + r) for a small r = z/c - 1. Every
 * order of operations here is glibc's, and changes the last bit.
 */
import { LOG_TABLE } from "../../legacy/assembly/tables/maths";
import { bitsAnd, bitsMinus, from, linear, lookUp, minus, plus, times, topBits } from "./lanes";
import { isWithin, DEFERRED, defer } from "./deferred";

export const LN2_HIGH: usize = memory.data<f64>([0.6931471805598903]);
export const LN2_LOW: usize = memory.data<f64>([5.497923018708371e-14]);
export const SIGN_AND_EXPONENT: usize = memory.data<u64>([0xfff0000000000000]);
/** The range of the normal, positive doubles. */
export const NORMAL: usize = memory.data<f64>([2.2250738585072014e-308, Infinity]);
/** In this range the table's terms would cancel. */
const NEAR_ONE: usize = memory.data<f64>([0.9375, 1.064697265625]);
const LEAST_Z: usize = memory.data<f64>([0.6875]);
/** log(1 + r) - r, from the square upwards. */
const SERIES: usize = memory.data<f64>([
  -0.5000000000000001, 0.33333333331825593, -0.2499999999622955, 0.20000304511814496, -0.16667054827627667,
]);

function byTable<T>(x: T): T {
  const offset = bitsMinus(x, from<T>(LEAST_Z));
  const k = topBits(offset);
  const z = bitsMinus(x, bitsAnd(offset, from<T>(SIGN_AND_EXPONENT)));
  const distance = minus(
    minus(z, lookUp(LOG_TABLE + 16, 5, offset, 45)),
    lookUp(LOG_TABLE + 24, 5, offset, 45),
  );
  const r = times(distance, lookUp(LOG_TABLE, 5, offset, 45));
  const coarse = plus(times(k, from<T>(LN2_HIGH)), lookUp(LOG_TABLE + 8, 5, offset, 45));
  const high = plus(coarse, r);
  const low = plus(plus(minus(coarse, high), r), times(k, from<T>(LN2_LOW)));
  const r2 = times(r, r);
  const series = times(times(r, r2), plus(linear(SERIES, 1, r), times(r2, linear(SERIES, 3, r))));
  return plus(plus(plus(low, times(r2, from<T>(SERIES))), series), high);
}

function nearOne(r: f64): f64 {
  const r2 = r * r;
  const r3 = r2 * r;
  const last =
    0.11110712032936046 + r * -0.10000486757818193 + r2 * 0.09181994006195467 + r3 * -0.08328363062289341;
  const middle = -0.16666666669929706 + r * 0.14285715076560868 + r2 * -0.12499997863982555 + r3 * last;
  const series =
    r3 * (0.3333333333333352 + r * -0.24999999999998432 + r2 * 0.19999999999320328 + r3 * middle);
  // r - r²/2 to twice the precision, by cutting r to a head whose square is exact.
  const large = r * 134217728.0;
  const head = r + large - large;
  const square = head * head * -0.5;
  const high = r + square;
  return series + (r - high + square - 0.5 * (r - head) * (head + r)) + high;
}

/** The bits of a positive x. A subnormal gets those that it would have if exponents went on downwards. */
export function normalBits(x: f64): i64 {
  return x >= load<f64>(NORMAL)
    ? reinterpret<i64>(x)
    : reinterpret<i64>(x * 4503599627370496.0) - (i64(52) << 52);
}

export function log(x: f64): f64 {
  // One comparison of the bits, since a branch on each end would be unpredictable.
  if (reinterpret<u64>(x) - load<u64>(NEAR_ONE) < load<u64>(NEAR_ONE, 8) - load<u64>(NEAR_ONE))
    return nearOne(x - 1);
  if (!(x > 0 && x < Infinity)) return x == 0 ? -Infinity : x > 0 ? x : NaN;
  if (ASC_FEATURE_SIMD) return inline.always(byTable(reinterpret<f64>(normalBits(x))));
  else return reinterpret<f64>(byTable(normalBits(x)));
}

/** Writes the logarithms of `n` doubles at `source` to `target`, which is another block. */
export function logBlock(source: usize, target: usize, n: i32): void {
  const end = usize(n) << 3;
  let at: usize = 0;
  if (ASC_FEATURE_SIMD) {
    let listed = DEFERRED;
    for (; at + 8 < end; at += 16) {
      const x = v128.load(source + at);
      v128.store(target + at, inline.always(byTable(x)));
      listed = defer(listed, at, v128.andnot(isWithin(x, NORMAL), isWithin(x, NEAR_ONE)));
    }
    for (let entry = DEFERRED; entry < listed; entry += 4) {
      store<f64>(target + load<usize>(entry), log(load<f64>(source + load<usize>(entry))));
    }
  }
  for (; at < end; at += 8) store<f64>(target + at, log(load<f64>(source + at)));
}
