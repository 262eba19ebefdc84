/** The Pareto II (Lomax) distribution, from one exponential. */
import { OUT, parameter } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { get, put } from "./doubles";
import { nextExponential, standardExponential } from "./exponential";
import { exp } from "./maths/elementary";

export function paretoOne(slot: usize, a: f64): f64 {
  begin(slot);
  return commit(slot, exp(nextExponential() / a) - 1);
}

export function pareto(n: i32): void {
  standardExponential(n);
  // Not expm1, which would be more accurate and give other bits.
  for (let i = 0; i < n; i++) put(OUT, i, exp(get(OUT, i) / parameter(0, i)) - 1);
}
