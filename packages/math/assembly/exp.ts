/**
 * The exponential of Arm's optimized-routines, within 0.51 ulp: e^x = 2^(k/128)·e^r for a small r. Every order of
 * operations here is glibc's, and changes the last bit.
 */
import { EXP_TABLE } from "../../legacy/assembly/tables/maths";
import { bitsPlus, bitsUp, from, linear, lookUp, minus, plus, times } from "./lanes";
import { isWithin } from "./deferred";

/** In this range neither the result nor 2^(k/128) overflows or underflows. */
export const MODERATE: usize = memory.data<f64>([-511.99999999999994, 512]);
/** 1.5·2^52, whose addition rounds to an integer and leaves it in the low bits; and 128 / log 2. */
const ROUNDING: usize = memory.data<f64>([6755399441055744.0, 184.6649652337873]);
/** -(log 2)/128 as a sum of two doubles. */
const STEP: usize = memory.data<f64>([-0.005415212348111709, -1.2864023111638346e-14]);
/** e^r - 1 - r, from the square upwards. */
const SERIES: usize = memory.data<f64>([
  0.49999999999996786, 0.16666666666665886, 0.0416666808410674, 0.008333335853059549,
]);

/** 2^(k/128), whose exponent wraps outside the moderate range. */
function scaleOf<T>(x: T): T {
  const steps = linear(ROUNDING, 0, x);
  return bitsPlus(lookUp(EXP_TABLE + 8, 4, steps, 0), bitsUp(steps, 45));
}

/** The result over the scale, less 1. */
function excessOf<T>(x: T, tail: T): T {
  const steps = linear(ROUNDING, 0, x);
  const k = minus(steps, from<T>(ROUNDING));
  const r = plus(plus(plus(x, times(k, from<T>(STEP))), times(k, from<T>(STEP + 8))), tail);
  const r2 = times(r, r);
  const quadratic = plus(plus(lookUp(EXP_TABLE, 4, steps, 0), r), times(r2, linear(SERIES, 0, r)));
  return plus(quadratic, times(times(r2, r2), linear(SERIES, 2, r)));
}

/** e^(x + tail) for a moderate x. */
export function expModerate<T>(x: T, tail: T): T {
  const scale = inline.always(scaleOf(x));
  return plus(scale, times(scale, inline.always(excessOf(x, tail))));
}

function expExtreme(x: f64, tail: f64): f64 {
  if (!(abs(x) < 1024)) return x < 0 ? 0 : x + Infinity;
  const scale = reinterpret<f64>(scaleOf(reinterpret<i64>(x)) + (i64(x > 0 ? -1009 : 1022) << 52));
  const excess = scale * reinterpret<f64>(excessOf(reinterpret<i64>(x), reinterpret<i64>(tail)));
  const sum = scale + excess;
  // 2^1009 and 2^-1022
  if (x > 0) return 5.486124068793689e303 * sum;
  if (sum >= 1) return 2.2250738585072014e-308 * sum;
  // Adding 1 rounds at the place where the subnormal result ends, so that it is rounded only once.
  const high = 1 + sum;
  return 2.2250738585072014e-308 * (high + (1 - high + sum + (scale - sum + excess)) - 1);
}

export function expWithTail(x: f64, tail: f64): f64 {
  if (!(abs(x) < 512)) return expExtreme(x, tail);
  if (ASC_FEATURE_SIMD) return inline.always(expModerate(x, tail));
  else return reinterpret<f64>(expModerate(reinterpret<i64>(x), reinterpret<i64>(tail)));
}

export function exp(x: f64): f64 {
  return inline.always(expWithTail(x, 0));
}

/** Replaces each of `n` doubles x by e^x. */
export function expBlock(at: usize, n: i32): void {
  for (const end = at + (usize(n) << 3); at < end; at += 8) {
    if (ASC_FEATURE_SIMD) {
      for (; at + 8 < end; at += 16) {
        const x = v128.load(at);
        if (!i64x2.all_true(isWithin(x, MODERATE))) break;
        v128.store(at, inline.always(expModerate(x, f64x2.splat(0))));
      }
      if (at == end) return;
    }
    store<f64>(at, exp(load<f64>(at)));
  }
}
