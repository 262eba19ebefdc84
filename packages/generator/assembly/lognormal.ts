/** The log-normal distribution: e to the power of one normal. */
import { OUT } from "./host";
import { exp, expBlock } from "./maths";
import { normal, normalOne } from "./normal";

export function lognormalOne(mean: f64, sigma: f64): f64 {
  return exp(normalOne(mean, sigma));
}

export function lognormal(n: i32): void {
  normal(n);
  expBlock(OUT, n);
}
