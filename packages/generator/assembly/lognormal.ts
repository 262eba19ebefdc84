/** The log-normal distribution: e to the power of one normal. */
import { begin, commit, OUT } from "./host";
import { exp, expBlock } from "./maths";
import { nextNormal, normal } from "./normal";

export function lognormalOne(seat: usize, mean: f64, sigma: f64): f64 {
  begin(seat);
  return commit(seat, exp(mean + sigma * nextNormal()));
}

export function lognormal(n: i32): void {
  normal(n);
  expBlock(OUT, n);
}
