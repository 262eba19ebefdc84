/** The Pareto II (Lomax) distribution, from one exponential. */
import { nextExponential, standardExponential } from "./exponential";
import { parameter, slot } from "./host";
import { expm1, expm1Block } from "./maths";

export function paretoOne(a: f64): f64 {
  return expm1(nextExponential() / a);
}

export function pareto(n: i32): void {
  standardExponential(n);
  for (let i = 0; i < n; i++) store<f64>(slot(i), load<f64>(slot(i)) / parameter(0, i));
  expm1Block(slot(0), n);
}
