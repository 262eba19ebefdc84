/** The Rayleigh distribution, from one exponential. */
import { nextExponential, standardExponential } from "./exponential";
import { begin, commit, OUT, outAt } from "./core";
import { scaleBy } from "./transform";

export function rayleighOne(slot: usize, scale: f64): f64 {
  begin(slot);
  return commit(slot, scale * sqrt(2 * nextExponential()));
}

export function rayleigh(n: i32): void {
  standardExponential(n);
  let at = OUT;
  if (ASC_FEATURE_SIMD) {
    for (; at < outAt(n); at += 16) v128.store(at, f64x2.sqrt(f64x2.add(v128.load(at), v128.load(at))));
  }
  for (; at < outAt(n); at += 8) store<f64>(at, sqrt(2 * load<f64>(at)));
  scaleBy(0, n);
}
