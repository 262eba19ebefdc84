/** Exponentials by inversion of uniforms. */
import { log1p, log1pOrdinary } from "../../../math/assembly/log1p";

/** Replaces each of `n` uniforms u by -log(1 - u). */
export function invertExponentials(at: usize, n: i32): void {
  const end = at + (usize(n) << 3);
  if (ASC_FEATURE_SIMD) {
    for (; at + 8 < end; at += 16) v128.store(at, f64x2.neg(log1pOrdinary(f64x2.neg(v128.load(at)))));
  }
  for (; at < end; at += 8) store<f64>(at, -log1p(-load<f64>(at)));
}
