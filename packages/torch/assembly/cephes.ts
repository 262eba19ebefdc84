/**
 * The float32 logarithm, sine and cosine of PyTorch's AVX2 kernel: the polynomials of Moshier's Cephes, in the order of
 * Pommier and Garberoglio's `avx_mathfun`, with multiply-adds fused where GCC fuses them. Every rounding shows in the
 * values of `randn`.
 *
 * A fused step is done in doubles, which rounds twice. Each function meets only 2^24 arguments, and on none of them
 * does that change a result: `test/exhaustive.test.ts` compares all with a processor's own fused multiply-add.
 */

export const ROOT_HALF: f32 = 0.707106781186547524;
/** log 2 in two parts. A multiple of the first is exact. */
export const LOG_2_HEAD: f32 = 0.693359375;
export const LOG_2_TAIL: f32 = -2.1219444e-4;
/** (log(1 + x) - x + x²/2) / x³, highest power first. */
export const LOG_TERMS = memory.data<f32>([
  7.0376836292e-2, -1.151461031e-1, 1.167699874e-1, -1.2420140846e-1, 1.4249322787e-1, -1.6668057665e-1,
  2.0000714765e-1, -2.4999993993e-1, 3.3333331174e-1,
]);

export const TWO_PI: f32 = 6.283185307179586;
export const FOUR_OVER_PI: f32 = 1.27323954473516;
/** π/4 in three parts. Small multiples of the first two are exact. */
export const OCTANT_HEAD: f32 = 0.78515625;
export const OCTANT_MIDDLE: f32 = 2.4187564849853515625e-4;
export const OCTANT_TAIL: f32 = 3.77489497744594108e-8;
/** (sin x - x) / x³ and (cos x - 1 + x²/2) / x⁴, in x². */
export const SINE_TERMS = memory.data<f32>([-1.9515295891e-4, 8.3321608736e-3, -1.6666654611e-1]);
export const COSINE_TERMS = memory.data<f32>([
  2.443315711809948e-5, -1.388731625493765e-3, 4.166664568298827e-2,
]);

function fused(a: f32, b: f32, c: f32): f32 {
  return f32(f64(a) * f64(b) + f64(c));
}

function polynomial(x: f32, terms: usize, count: i32): f32 {
  let sum = load<f32>(terms);
  for (let k = 1; k < count; k++) sum = fused(sum, x, load<f32>(terms + 4 * k));
  return sum;
}

/** For `u` from 2^-24 to 1. */
export function logarithm(u: f32): f32 {
  const bits = reinterpret<i32>(u);
  const mantissa = reinterpret<f32>((bits & 0x7fffff) | 0x3f000000);
  const isLow = mantissa < ROOT_HALF;
  const exponent = f32((bits >> 23) - 126 - i32(isLow));
  const x = (isLow ? mantissa + mantissa : mantissa) - 1;
  const square = x * x;
  const small = fused(polynomial(x, LOG_TERMS, 9) * x, square, exponent * LOG_2_TAIL);
  return x + (small - square * 0.5) + exponent * LOG_2_HEAD;
}

/** The cosine of `angle` less so many quarter turns, for an angle from 0 to 2π. With one turn it is the sine. */
export function cosine(angle: f32, quarterTurns: i32): f32 {
  const octants = (i32(angle * FOUR_OVER_PI) + 1) & ~1;
  const whole = f32(octants);
  const x = fused(-whole, OCTANT_TAIL, angle - whole * OCTANT_HEAD - whole * OCTANT_MIDDLE);
  const square = x * x;
  const quadrant = (octants >> 1) - quarterTurns;
  const value =
    quadrant & 1
      ? fused(polynomial(square, SINE_TERMS, 3) * square, x, x)
      : fused(polynomial(square, COSINE_TERMS, 3) * square, square, square * -0.5) + 1;
  return (quadrant + 1) & 2 ? -value : value;
}
