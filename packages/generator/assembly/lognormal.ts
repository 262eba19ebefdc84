/** The log-normal distribution: e to the power of one normal. */
import { slot } from "./host";
import { exp } from "./maths";
import { normal, normalOne } from "./normal";

export function lognormalOne(mean: f64, sigma: f64): f64 {
  return exp(normalOne(mean, sigma));
}

export function lognormal(n: i32): void {
  normal(n);
  for (let i = 0; i < n; i++) store<f64>(slot(i), exp(load<f64>(slot(i))));
}
