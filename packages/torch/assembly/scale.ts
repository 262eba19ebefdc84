/** `x * factor + shift` in float32 with one rounding, as a fused multiply-add gives it. WebAssembly has none. */
import { BLOCK } from "./block";

/**
 * The product is exact in a double, but the sum is rounded to 53 bits and then to 24. That errs only if the first
 * rounding lands midway between two floats, so there the sum takes one step back towards its true value: Boldo and
 * Melquiond, "Emulation of FMA and correctly rounded sums: proved algorithms using rounding to odd" (2008).
 */
function fusedMultiplyAdd(x: f64, factor: f64, shift: f64): f32 {
  const product = x * factor;
  const sum = product + shift;
  const bits = reinterpret<i64>(sum);
  if (u32(bits) & 0x0fffffff) return f32(sum);
  const ofShift = sum - product;
  const lost = product - (sum - ofShift) + (shift - ofShift);
  // An infinite sum has NaN for what was lost.
  if (!(abs(lost) > 0)) return f32(sum);
  return f32(reinterpret<f64>(bits + (lost > 0 == sum > 0 ? 1 : -1)));
}

/** It may write up to three more values. */
export function scale32(n: i32, factor: f32, shift: f32): void {
  const end = usize(4 * n);
  if (ASC_FEATURE_SIMD && factor == 1) {
    const shifts = f32x4.splat(shift);
    for (let at: usize = 0; at < end; at += 16)
      v128.store(at, f32x4.add(v128.load(at, BLOCK), shifts), BLOCK);
    return;
  }
  for (let at: usize = 0; at < end; at += 4) {
    store<f32>(at, inline.always(fusedMultiplyAdd(load<f32>(at, BLOCK), factor, shift)), BLOCK);
  }
}
