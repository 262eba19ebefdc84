/**
 * The multinomial distribution: for each outcome but the last, a binomial of the trials that are left. The parameters
 * are the trials, the outcome's probability, and the number of outcomes.
 */
import { nextBinomial } from "./binomial";
import { integerParameter, parameter, outAt } from "./core";

// What is left of a row, which may span blocks.
let outcomes: i64 = 0;
let trials: i64 = 0;
let probability: f64 = 0;

export function multinomial(n: i32, start: u32): void {
  if (start == 0) outcomes = 0;
  for (let i = 0; i < n; i++) {
    if (outcomes == 0) {
      outcomes = integerParameter(2, i);
      trials = integerParameter(0, i);
      probability = 1;
    }
    const p = parameter(1, i);
    const count = --outcomes == 0 ? trials : nextBinomial(trials, p / probability);
    store<i64>(outAt(i), count);
    trials -= count;
    probability -= p;
  }
}
