/** The log-normal distribution: the exponential of one normal. */
import { OUT } from "../../core/assembly/block";
import { get, put } from "./doubles";
import { exp } from "./maths/elementary";
import { expOfSum } from "./maths/exp";
import { normal, normalOne } from "./normal";

export function lognormalOne(mean: f64, sigma: f64): f64 {
  return exp(normalOne(mean, sigma));
}

export function lognormal(n: i32): void {
  normal(n);
  for (let i = 0; i < n; i++) put(OUT, i, inline.always(expOfSum(get(OUT, i), 0)));
}
