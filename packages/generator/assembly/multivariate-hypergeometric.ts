/**
 * The multivariate hypergeometric distribution by its marginals: for each colour but the last, a hypergeometric of the
 * draws that are left. Of a sample of more than half the items it draws the complement. The parameters are the items of
 * the colour, those of all later colours (-1 after the last), and the sample.
 */
import { parameter, outAt } from "./core";
import { nextHypergeometric } from "./hypergeometric";

/** The draws left in a row, which may span blocks; or -1 between rows. */
let left: i64 = -1;
let complement = false;

export function marginals(n: i32, start: u32): void {
  if (start == 0) left = -1;
  for (let i = 0; i < n; i++) {
    const items = i64(parameter(0, i));
    const later = i64(parameter(1, i));
    if (left < 0) {
      const total = items + max(later, 0);
      const sample = i64(parameter(2, i));
      complement = sample > total / 2;
      left = complement ? total - sample : sample;
    }
    const count = later < 0 || left == 0 ? left : nextHypergeometric(items, later, left);
    store<i64>(outAt(i), complement ? items - count : count);
    left = later < 0 ? -1 : left - count;
  }
}
