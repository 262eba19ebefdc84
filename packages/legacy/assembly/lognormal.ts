/** The log-normal distribution: the exponential of one normal. */
import { OUT } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { get, put } from "./doubles";
import { exp } from "./maths/elementary";
import { expOfSum } from "./maths/exp";
import { nextNormal, normal } from "./normal";

export function lognormalOne(slot: usize, mean: f64, sigma: f64): f64 {
  begin(slot);
  return commit(slot, exp(mean + sigma * nextNormal()));
}

export function lognormal(n: i32): void {
  normal(n);
  for (let i = 0; i < n; i++) put(OUT, i, inline.always(expOfSum(get(OUT, i), 0)));
}
