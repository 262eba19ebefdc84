/** Second passes over a block of standard draws. Kept apart from the drawing, both loops are short and free of calls. */
import { isBroadcast, OUT, parameter, outAt } from "./core";

/** Replaces each of `n` doubles `z` by `shift + scale · z`. */
export function shiftAndScaleAll(n: i32, shift: f64, scale: f64): void {
  let at = OUT;
  const end = outAt(n);
  if (ASC_FEATURE_SIMD) {
    const shifts = f64x2.splat(shift);
    const scales = f64x2.splat(scale);
    for (; at + 24 < end; at += 32) {
      v128.store(at, f64x2.add(shifts, f64x2.mul(scales, v128.load(at))));
      v128.store(at, f64x2.add(shifts, f64x2.mul(scales, v128.load(at, 16))), 16);
    }
  }
  for (; at < end; at += 8) store<f64>(at, shift + scale * load<f64>(at));
}

/** The same with parameters 0 and 1. */
export function shiftAndScale(n: i32): void {
  if (!isBroadcast()) shiftAndScaleAll(n, parameter(0, 0), parameter(1, 0));
  else
    for (let i = 0; i < n; i++) store<f64>(outAt(i), parameter(0, i) + parameter(1, i) * load<f64>(outAt(i)));
}

/** Multiplies each of `n` doubles by parameter `k`. */
export function scaleBy(k: i32, n: i32): void {
  // Adding -0 changes no double, not even a zero.
  if (!isBroadcast()) shiftAndScaleAll(n, -0.0, parameter(k, 0));
  else for (let i = 0; i < n; i++) store<f64>(outAt(i), parameter(k, i) * load<f64>(outAt(i)));
}

export function negate(source: usize, target: usize, n: i32): void {
  for (let at: usize = 0; at < usize(n) << 3; at += 8) store<f64>(target + at, -load<f64>(source + at));
}

/** The address of the 4-byte result `i`. */
export function slot32(i: i32): usize {
  return OUT + (usize(i) << 2);
}
