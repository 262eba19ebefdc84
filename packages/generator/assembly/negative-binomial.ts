/** The negative binomial: a gamma, and then a Poisson count with that mean. */
import { nextGamma } from "./gamma";
import { overflow, parameter, runLength, outAt } from "./core";
import { nextPoisson } from "./poisson";

export function negativeBinomial(n: i32): void {
  for (let i = 0; i < n;) {
    const successes = parameter(0, i);
    const odds = (1 - parameter(1, i)) / parameter(1, i);
    for (const end = i + runLength(n); i < end; i++) {
      const count = nextPoisson(odds * nextGamma(successes));
      if (count < 0) overflow(i);
      store<i64>(outAt(i), count);
    }
  }
}
