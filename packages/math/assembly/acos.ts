/**
 * The arc cosine, correctly rounded.
 *
 * A rough guess picks the nearest kπ/128, with the sine S and the cosine C. What is left of the angle has the sine
 * d = C·√(1 - x²) - S·x, which is small, so acos x = kπ/128 + d + d³/6 + …. A negative x is reflected about π/2.
 */
import { nearerArc } from "./accurate";
import { enclose, headOf, otherEnd, ROUNDING, stepCosine, stepSine } from "./enclosure";
import {
  bitsAnd,
  flipped,
  from,
  linear,
  magnitude,
  minus,
  ONE,
  over,
  plus,
  root,
  SIGN,
  times,
} from "./lanes";
import { DEFERRED, defer } from "./deferred";
import { GUESS, STEP } from "./tables/circle";

/** 1.5·2^26, whose addition rounds to a multiple of 2^-26. */
const COARSE: usize = memory.data<f64>([100663296]);
const QUARTER_TURN: usize = memory.data<f64>([64]);
/** (asin d - d) / d³, in powers of d². */
const SERIES: usize = memory.data<f64>([1.0 / 6, 3.0 / 40, 5.0 / 112, 35.0 / 1152]);
/**
 * 2^-48 and 2^-72. With u = 2^-53, the roundings cost at most 13u of the series, and 2^-73 of the angle for the root and the
 * tails of the factors.
 */
const BOUND: usize = memory.data<f64>([3.552713678800501e-15, 2.117582368135751e-22]);

/** Encloses acos x, for |x| below 1. It gives NaN for any other. */
function encloseArc<T>(signed: T): T {
  const x = magnitude(signed);
  const one = from<T>(ONE);
  const y = root(times(minus(one, x), plus(one, x)));
  const guess = times(y, plus(linear(GUESS, 0, x), times(times(x, x), linear(GUESS, 2, x))));
  const steps = plus(guess, from<T>(ROUNDING));

  // One step of Newton's gives y a tail. In this order the large terms of 1 - x² - y² cancel with no rounding.
  const xHead = minus(plus(x, from<T>(COARSE)), from<T>(COARSE));
  const xTail = minus(x, xHead);
  const yHead = headOf(y);
  const heads = minus(minus(one, times(xHead, xHead)), times(yHead, yHead));
  const residual = minus(minus(heads, times(plus(xHead, xHead), xTail)), times(xTail, xTail));
  const yTail = over(residual, plus(y, yHead));

  const sHead = inline.always(stepSine(steps, 0));
  const sTail = inline.always(stepSine(steps, 1));
  const cHead = inline.always(stepCosine(steps, 0));
  const cTail = inline.always(stepCosine(steps, 1));
  const dHead = minus(times(cHead, yHead), times(sHead, xHead));
  const dTail = minus(plus(times(cHead, yTail), times(cTail, y)), plus(times(sHead, xTail), times(sTail, x)));
  const d = plus(dHead, dTail);
  const z = times(d, d);
  const upper = plus(from<T>(SERIES + 8), times(z, linear(SERIES, 2, z)));
  const series = times(times(d, z), plus(from<T>(SERIES), times(z, upper)));

  const sign = bitsAnd(signed, from<T>(SIGN));
  const quarter = from<T>(QUARTER_TURN);
  const k = plus(quarter, flipped(minus(minus(steps, from<T>(ROUNDING)), quarter), sign));
  const base = times(k, from<T>(STEP));
  const offset = flipped(dHead, sign);
  const high = plus(base, offset);
  const lost = plus(plus(minus(base, high), offset), times(k, plus(from<T>(STEP + 8), from<T>(STEP + 16))));
  const low = plus(lost, flipped(plus(dTail, series), sign));
  return enclose(high, low, plus(times(from<T>(BOUND), magnitude(series)), times(from<T>(BOUND + 8), high)));
}

export function acos(x: f64): f64 {
  if (!(abs(x) < 1)) return x == 1 ? 0 : x == -1 ? 3.141592653589793 : NaN;
  const lower = inline.always(encloseArc(x));
  const upper = otherEnd<f64>();
  return lower == upper ? lower : nearerArc(x, lower, upper);
}

/** Writes the arc cosines of `n` doubles at `source` to `target`, which is another block. */
export function acosBlock(source: usize, target: usize, n: i32): void {
  const end = usize(n) << 3;
  let at: usize = 0;
  if (ASC_FEATURE_SIMD) {
    let listed = DEFERRED;
    for (; at + 8 < end; at += 16) {
      const value = inline.always(encloseArc(v128.load(source + at)));
      v128.store(target + at, value);
      listed = defer(listed, at, f64x2.eq(value, otherEnd<v128>()));
    }
    for (let entry = DEFERRED; entry < listed; entry += 4) {
      store<f64>(target + load<usize>(entry), acos(load<f64>(source + load<usize>(entry))));
    }
  }
  for (; at < end; at += 8) store<f64>(target + at, acos(load<f64>(source + at)));
}
