/**
 * The functions of `cephes.ts` on four floats at a time, with the same roundings. Constants are loaded from memory,
 * since V8 builds a vector literal anew each time round a loop.
 */
import {
  COSINE_TERMS,
  FOUR_OVER_PI,
  LOG_2_HEAD,
  LOG_2_TAIL,
  LOG_TERMS,
  OCTANT_HEAD,
  OCTANT_MIDDLE,
  OCTANT_TAIL,
  ROOT_HALF,
  SINE_TERMS,
} from "./cephes";

export const ONE = memory.data<f32>([1]);
const MINUS_HALF = memory.data<f32>([-0.5]);
const INTEGER_ONE = memory.data<i32>([1]);

export function all(address: usize): v128 {
  return v128.load32_splat(address);
}

function lower(floats: v128): v128 {
  return f64x2.promote_low_f32x4(floats);
}

function upper(floats: v128): v128 {
  return f64x2.promote_low_f32x4(i64x2.shuffle(floats, floats, 1, 1));
}

function join(low: v128, high: v128): v128 {
  return i64x2.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

function fused(a: v128, b: v128, c: v128): v128 {
  return join(
    f64x2.add(f64x2.mul(lower(a), lower(b)), lower(c)),
    f64x2.add(f64x2.mul(upper(a), upper(b)), upper(c)),
  );
}

function rounded(doubles: v128): v128 {
  return lower(f32x4.demote_f64x2_zero(doubles));
}

/** The running sums stay in doubles from one step to the next. */
function polynomial(x: v128, terms: usize, count: i32): v128 {
  const lowX = lower(x);
  const highX = upper(x);
  const first = lower(all(terms));
  const second = lower(all(terms + 4));
  let low = f64x2.add(f64x2.mul(first, lowX), second);
  let high = f64x2.add(f64x2.mul(first, highX), second);
  for (let k = 2; k < count; k++) {
    const term = lower(all(terms + 4 * k));
    low = f64x2.add(f64x2.mul(rounded(low), lowX), term);
    high = f64x2.add(f64x2.mul(rounded(high), highX), term);
  }
  return join(low, high);
}

export function logarithms(u: v128): v128 {
  // Less the bits of √½, the exponent's field holds the power of two that brings u nearest to 1.
  const power = i32x4.shr_s(i32x4.sub(u, all(memory.data<f32>([ROOT_HALF]))), 23);
  const exponent = f32x4.convert_i32x4_s(power);
  const x = f32x4.sub(i32x4.sub(u, i32x4.shl(power, 23)), all(ONE));
  const square = f32x4.mul(x, x);
  const tail = f32x4.mul(exponent, all(memory.data<f32>([LOG_2_TAIL])));
  const head = f32x4.mul(exponent, all(memory.data<f32>([LOG_2_HEAD])));
  const small = inline.always(fused(f32x4.mul(inline.always(polynomial(x, LOG_TERMS, 9)), x), square, tail));
  return f32x4.add(f32x4.add(x, f32x4.add(small, f32x4.mul(square, all(MINUS_HALF)))), head);
}

/** Writes `radius` times the cosine of `angle` at one address, and times its sine at the other. */
export function storePolar(radius: v128, angle: v128, cosinesAt: usize, sinesAt: usize): void {
  const one = all(INTEGER_ONE);
  const octant = i32x4.trunc_sat_f32x4_s(f32x4.mul(angle, all(memory.data<f32>([FOUR_OVER_PI]))));
  const quadrant = i32x4.shr_u(i32x4.add(octant, one), 1);
  const whole = f32x4.convert_i32x4_s(i32x4.add(quadrant, quadrant));
  const head = f32x4.mul(whole, all(memory.data<f32>([OCTANT_HEAD])));
  const middle = f32x4.mul(whole, all(memory.data<f32>([OCTANT_MIDDLE])));
  const rest = f32x4.sub(f32x4.sub(angle, head), middle);
  const x = inline.always(fused(whole, all(memory.data<f32>([-OCTANT_TAIL])), rest));

  const square = f32x4.mul(x, x);
  const odd = f32x4.mul(inline.always(polynomial(square, SINE_TERMS, 3)), square);
  const even = f32x4.mul(inline.always(polynomial(square, COSINE_TERMS, 3)), square);
  const sine = inline.always(fused(odd, x, x));
  const cosine = f32x4.add(inline.always(fused(even, square, f32x4.mul(square, all(MINUS_HALF)))), all(ONE));

  const swap = v128.and(v128.xor(sine, cosine), i32x4.shr_s(i32x4.shl(quadrant, 31), 31));
  const cosineSign = i32x4.shl(i32x4.shr_u(i32x4.add(quadrant, one), 1), 31);
  const sineSign = i32x4.shl(i32x4.shr_u(quadrant, 1), 31);
  v128.store(cosinesAt, f32x4.mul(radius, v128.xor(v128.xor(cosine, swap), cosineSign)));
  v128.store(sinesAt, f32x4.mul(radius, v128.xor(v128.xor(sine, swap), sineSign)));
}
