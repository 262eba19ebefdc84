/**
 * The sine and the cosine, correctly rounded.
 *
 * With x = kπ/128 + r, and S and C the sine and cosine of kπ/128, sin x = S + C·r + S·(cos r - 1) + C·(sin r - r). The
 * cosine is the same with k + 64. About one argument in 2,000 is too close to a tie for this, and takes the slow path.
 */
import { accurateSine, halfTurnsOf } from "./accurate";
import { enclose, headOf, otherEnd, ROUNDING, stepCosine, stepSine } from "./enclosure";
import { limb, LIMBS } from "./fixed";
import { bitsAnd, bitsUp, flipped, from, linear, magnitude, minus, plus, SIGN, times } from "./lanes";
import { isWithin, DEFERRED, defer } from "./deferred";
import { STEP, STEPS_PER_RADIAN } from "./tables/circle";

/** From 2^-27, below which sin x rounds to x and cos x to 1, to 2^20, up to which k times a part of `STEP` is exact. */
const MODERATE: usize = memory.data<f64>([7.450580596923828e-9, 1048576]);
/** (cos r - 1) / r² and (sin r - r) / r³, in powers of r². */
const COSINE: usize = memory.data<f64>([-1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320]);
const SINE: usize = memory.data<f64>([-1.0 / 6, 1.0 / 120, -1.0 / 5040]);
/** 6u for u = 2^-53, and 2^-24. */
const BOUND: usize = memory.data<f64>([6.661338147750939e-16, 5.960464477539063e-8]);

/**
 * Encloses the sine of `steps`·π/128 + `rest` + `tail`, where `steps` is an integer in the low bits.
 *
 * The roundings cost at most 10u of S·r²/2, 14u of |r|³/6, 11u·2^-25 of S + |r| for the tails of the factors, and 7u of
 * the tail. `tailError` covers that last share, and the error of the tail itself, in units of 6u.
 */
function encloseSine<T>(steps: T, rest: T, tail: T, tailError: T): T {
  const sHead = inline.always(stepSine(steps, 0));
  const sTail = inline.always(stepSine(steps, 1));
  const cHead = inline.always(stepCosine(steps, 0));
  const cTail = inline.always(stepCosine(steps, 1));
  const r = plus(rest, tail);
  const rHead = headOf(rest);
  const slope = times(cHead, rHead);
  const high = plus(sHead, slope);
  const tails = plus(plus(times(cHead, plus(minus(rest, rHead), tail)), times(cTail, r)), sTail);

  const z = times(r, r);
  const s = plus(sHead, sTail);
  const even = plus(from<T>(COSINE), times(z, plus(from<T>(COSINE + 8), times(z, linear(COSINE, 2, z)))));
  const odd = plus(from<T>(SINE), times(z, linear(SINE, 1, z)));
  const curve = times(z, plus(times(s, even), times(times(plus(cHead, cTail), r), odd)));
  const low = plus(plus(tails, plus(minus(sHead, high), slope)), curve);

  const bound = times(
    from<T>(BOUND),
    plus(times(plus(z, from<T>(BOUND + 8)), plus(s, magnitude(r))), tailError),
  );
  // The table covers half a turn, and bit 7 counts those.
  const sign = bitsAnd(bitsUp(steps, 56), from<T>(SIGN));
  return enclose(flipped(high, sign), flipped(low, sign), bound);
}

/** Cody and Waite's reduction. `rest` is exact, and the tail within 2u. */
function encloseModerate<T>(x: T, offset: T): T {
  const steps = plus(times(x, from<T>(STEPS_PER_RADIAN)), from<T>(ROUNDING));
  const k = minus(from<T>(ROUNDING), steps);
  const rest = plus(plus(x, times(k, from<T>(STEP))), times(k, from<T>(STEP + 8)));
  const tail = times(k, from<T>(STEP + 16));
  return inline.always(encloseSine(plus(steps, offset), rest, tail, magnitude(plus(tail, tail))));
}

/** The same for a large, positive x. The tail is below 2^-30, and within 2^-81. */
function encloseLarge(x: f64, offset: f64): f64 {
  const halfTurns = halfTurnsOf(x);
  // In units of 2^-25 of a step: the nearest step, and what is left as a whole number and a fraction.
  const position = load<u64>(halfTurns + 4 * (LIMBS - 2));
  const k = i32(((position + 0x1000000) >> 25) & 255);
  const whole = f64((i32(position) << 7) >> 7) / 33554432.0;
  const fraction =
    (f64(limb(halfTurns, LIMBS - 3)) + f64(limb(halfTurns, LIMBS - 4)) / 4294967296.0) / 144115188075855872.0;
  const stepTail = load<f64>(STEP, 8) + load<f64>(STEP, 16);
  const tail = whole * stepTail + fraction * (load<f64>(STEP) + stepTail);
  // 2^-28
  const tailError = 3.725290298461914e-9;
  return encloseSine(load<f64>(ROUNDING) + f64(k) + offset, whole * load<f64>(STEP), tail, tailError);
}

/** sin(x + quarters·π/2), for 0 or 1 quarters. */
function sine(x: f64, quarters: i32): f64 {
  const size = abs(x);
  if (size < load<f64>(MODERATE)) return quarters ? 1 : x;
  if (!(size < Infinity)) return NaN;
  const offset = f64(64 * quarters);
  let value =
    size < load<f64>(MODERATE, 8) ? inline.always(encloseModerate(size, offset)) : encloseLarge(size, offset);
  if (value != otherEnd<f64>()) value = accurateSine(size, quarters);
  return quarters ? value : value * copysign(1, x);
}

function sineBlock(source: usize, target: usize, n: i32, quarters: i32): void {
  const end = usize(n) << 3;
  let at: usize = 0;
  if (ASC_FEATURE_SIMD) {
    const offset = f64x2.splat(f64(64 * quarters));
    let listed = DEFERRED;
    for (; at + 8 < end; at += 16) {
      const x = v128.load(source + at);
      const value = inline.always(encloseModerate(x, offset));
      v128.store(target + at, value);
      listed = defer(
        listed,
        at,
        v128.and(isWithin(f64x2.abs(x), MODERATE), f64x2.eq(value, otherEnd<v128>())),
      );
    }
    for (let entry = DEFERRED; entry < listed; entry += 4) {
      store<f64>(target + load<usize>(entry), sine(load<f64>(source + load<usize>(entry)), quarters));
    }
  }
  for (; at < end; at += 8) store<f64>(target + at, sine(load<f64>(source + at), quarters));
}

export function sin(x: f64): f64 {
  return sine(x, 0);
}

export function cos(x: f64): f64 {
  return sine(x, 1);
}

/** Writes the sines of `n` doubles at `source` to `target`, which is another block. */
export function sinBlock(source: usize, target: usize, n: i32): void {
  sineBlock(source, target, n, 0);
}

/** Writes the cosines of `n` doubles at `source` to `target`, which is another block. */
export function cosBlock(source: usize, target: usize, n: i32): void {
  sineBlock(source, target, n, 1);
}
