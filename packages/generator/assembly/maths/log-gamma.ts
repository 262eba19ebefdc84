/** NumPy's two functions for log(k!). They differ in the last bits, so each sampler uses the one that NumPy's does. */
import { CORRECTIONS } from "../tables/log-factorials";
import { log } from "./index";

const HALF_LOG_TWO_PI: f64 = 0.9189385332046728;
/** B(2j) / (2j·(2j - 1)), to the digits of Zhang and Jin, "Computation of Special Functions" (1996). */
const STIRLING: usize = memory.data<f64>([
  8.333333333333333e-2, -2.777777777777778e-3, 7.936507936507937e-4, -5.952380952380952e-4,
  8.417508417508418e-4, -1.917526917526918e-3, 6.41025641025641e-3, -2.955065359477124e-2,
  1.796443723688307e-1, -1.3924322169059,
]);

/** log(k!) for k below 126, correctly rounded. Written out, they would add a kilobyte to a bundle. */
const LOG_FACTORIALS: usize = memory.data(8 * 126, 8);
for (let k: usize = 2; k < 126; k++) {
  const sum = load<f64>(8 * k - 8, LOG_FACTORIALS) + log(f64(k));
  store<i64>(8 * k, reinterpret<i64>(sum) + load<i8>(k - 2, CORRECTIONS), LOG_FACTORIALS);
}

/** log Γ(x) for a whole x ≥ 1: Stirling's series at 7 or above, and the recurrence down from there. */
export function logGamma(x: f64): f64 {
  if (x <= 2) return 0;
  const from = x < 7 ? 7.0 : x;
  const inverseSquare = (1 / from) * (1 / from);
  let series: f64 = 0;
  for (let j = 9; j >= 0; j--) series = series * inverseSquare + load<f64>(8 * j, STIRLING);
  let value = series / from + 0.5 * 1.8378770664093453 + (from - 0.5) * log(from) - from;
  for (let factor = 6.0; factor >= x; factor--) value -= log(factor);
  return value;
}

export function logFactorial(k: i64): f64 {
  if (k < 126) return load<f64>(usize(k) << 3, LOG_FACTORIALS);
  const x = f64(k);
  return (x + 0.5) * log(x) - x + (HALF_LOG_TWO_PI + (1 / x) * (1 / 12.0 - 1 / (360 * x * x)));
}
