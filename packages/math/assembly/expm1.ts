/**
 * e^x - 1 by fdlibm's method, within 1 ulp: x = k·log 2 + r, and e^r - 1 is a rational function. The thresholds and the
 * order of operations are glibc's, and change the last bit.
 */
import {
  bitsAnd,
  bitsMinus,
  bitsOr,
  bitsPlus,
  bitsUp,
  from,
  HALF,
  isBelow,
  linear,
  minus,
  ONE,
  over,
  plus,
  SIGN,
  times,
  truncated,
  unless,
} from "./lanes";
import { LN2 } from "./log1p";
import { isWithin } from "./deferred";

/** Below this range the result is -1, and above it infinite. */
const FINITE: usize = memory.data<f64>([-38.81622314453124, 709.7827128933841]);
const LOG2_E: usize = memory.data<f64>([1.4426950408889634]);
/** The range of k = 0 ends at a whole high word, a little beyond where rounding would end it. */
const UNREDUCED: usize = memory.data<u64>([0x3fd62e4300000000]);
/** 1.5·2^52, whose addition leaves an integer in the low bits. */
const ROUNDING: usize = memory.data<f64>([6755399441055744.0]);
const SERIES: usize = memory.data<f64>([
  1, -0.03333333333333313, 0.0015873015872548146, -7.93650757867488e-5, 4.008217827329362e-6,
  -2.0109921818362437e-7,
]);
const THREE_AND_SIX: usize = memory.data<f64>([3, 6]);
/** The values of k, and then of r, at which fdlibm changes its last step. */
const LAST_STEP: usize = memory.data<f64>([-1, 2, 19, 56, -0.25]);

function byReduction<T>(x: T): T {
  const sign = bitsAnd(x, from<T>(SIGN));
  const nearest = truncated(plus(times(from<T>(LOG2_E), x), bitsOr(from<T>(HALF), sign)));
  const k = unless(isBelow(unless(sign, x), from<T>(UNREDUCED)), nearest);
  const high = minus(x, times(k, from<T>(LN2)));
  const low = times(k, from<T>(LN2 + 8));
  const r = minus(high, low);
  const lost = minus(minus(high, r), low);

  const half = times(from<T>(HALF), r);
  const h = times(r, half);
  const h2 = times(h, h);
  const series = plus(
    plus(linear(SERIES, 0, h), times(h2, linear(SERIES, 2, h))),
    times(times(h2, h2), linear(SERIES, 4, h)),
  );
  const t = minus(from<T>(THREE_AND_SIX), times(series, half));
  const ratio = times(h, over(minus(series, t), minus(from<T>(THREE_AND_SIX + 8), times(r, t))));
  const e = minus(minus(times(r, minus(ratio, lost)), lost), h);

  // The result is 2^k·(1 + r - e) - 1. fdlibm has seven forms of this step, which differ in where they subtract the 1: last, or as
  // 2^-k from e, from the 1, or from both the 1 and r. Masks make one form round as each of them does.
  const one = from<T>(ONE);
  const exponent = bitsUp(plus(k, from<T>(ROUNDING)), 52);
  const last = bitsOr(isBelow(k, from<T>(LAST_STEP)), isBelow(from<T>(LAST_STEP + 24), k));
  const unit = unless(last, bitsMinus(one, exponent));
  const fromE = bitsAnd(isBelow(from<T>(LAST_STEP + 16), k), unit);
  const isKOne = bitsAnd(isBelow(from<T>(HALF), k), isBelow(k, from<T>(LAST_STEP + 8)));
  const moved = bitsAnd(bitsAnd(isKOne, isBelow(r, from<T>(LAST_STEP + 32))), unit);
  const scaled = minus(minus(minus(one, minus(unit, fromE)), moved), minus(plus(e, fromE), plus(r, moved)));
  return minus(bitsPlus(scaled, exponent), bitsAnd(last, one));
}

export function expm1(x: f64): f64 {
  if (!(x >= load<f64>(FINITE) && x < load<f64>(FINITE, 8))) return x < 0 ? -1 : x + Infinity;
  if (ASC_FEATURE_SIMD) return x == 0 ? x : f64x2.extract_lane(byReduction(f64x2.splat(x)), 0);
  else return x == 0 ? x : reinterpret<f64>(byReduction(reinterpret<i64>(x)));
}

/** Replaces each of `n` doubles x by e^x - 1. */
export function expm1Block(at: usize, n: i32): void {
  for (const end = at + (usize(n) << 3); at < end; at += 8) {
    if (ASC_FEATURE_SIMD) {
      for (; at + 8 < end; at += 16) {
        const x = v128.load(at);
        if (!i64x2.all_true(v128.and(isWithin(x, FINITE), f64x2.ne(x, f64x2.splat(0))))) break;
        v128.store(at, byReduction(x));
      }
      if (at == end) return;
    }
    store<f64>(at, expm1(load<f64>(at)));
  }
}
