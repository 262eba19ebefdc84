/**
 * The multinomial distribution: a binomial for each outcome but the last, of the trials that are left, until none are.
 * The parameters are the trials, each outcome's share of the probability that is left, and the number of outcomes.
 */
import { integerParameter, parameter, outAt } from "../../core/assembly/block";
import { nextBinomial, stalls } from "./binomial";
import { multinomialStalls } from "./faults";

// A row may run on into the next block.
let outcome: i64 = 0;
let trialsLeft: i64 = 0;

export function multinomial(n: i32, start: i32): void {
  const trials = integerParameter(0, 0);
  const last = integerParameter(2, 0) - 1;
  if (start == 0) outcome = 0;
  for (let i = 0; i < n; i++) {
    if (outcome == 0) trialsLeft = trials;
    let count = trialsLeft;
    // The first outcome draws even for no trials.
    if (outcome < last && (trialsLeft > 0 || outcome == 0)) {
      const p = parameter(1, i);
      if (stalls(trialsLeft, p)) multinomialStalls(f64(trialsLeft), p);
      count = nextBinomial(trialsLeft, p);
    }
    store<i64>(outAt(i), count);
    trialsLeft -= count;
    outcome = outcome == last ? 0 : outcome + 1;
  }
}
