/** The negative binomial distribution: a gamma, and then a Poisson count with that mean. */
import { overflow, parameter, outAt } from "../../core/assembly/block";
import { nextGamma } from "./gamma";
import { nextPoisson } from "./poisson";

export function negativeBinomial(n: i32): void {
  for (let i = 0; i < n; i++) {
    const p = parameter(1, i);
    const count = nextPoisson(((1 - p) / p) * nextGamma(parameter(0, i)));
    if (count < 0) overflow(i);
    store<i64>(outAt(i), count);
  }
}
