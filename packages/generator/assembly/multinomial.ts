/**
 * The multinomial distribution: for each outcome but the last, a binomial of the trials that are left. The parameters
 * are the trials, the outcome's probability given that no earlier one occurred, and 1 for the last outcome of a row.
 */
import { nextBinomial } from "./binomial";
import { integerParameter, parameter, outAt } from "./core";

/** The trials left in a row, which may span blocks; or -1 between rows. */
let left: i64 = -1;

export function multinomial(n: i32, start: u32): void {
  if (start == 0) left = -1;
  for (let i = 0; i < n; i++) {
    if (left < 0) left = integerParameter(0, i);
    const isLast = parameter(2, i) != 0;
    const count = isLast ? left : nextBinomial(left, parameter(1, i));
    store<i64>(outAt(i), count);
    left = isLast ? -1 : left - count;
  }
}
