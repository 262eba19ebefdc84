/** Student's t: a normal, and then a gamma of shape df/2. */
import { nextGamma, NORMAL } from "./gamma";
import { begin, commit, parameter, outAt } from "./core";
import { drawTerms, setShape, term } from "./terms";
import { nextNormal } from "./normal";

export function standardTOne(slot: usize, df: f64): f64 {
  begin(slot);
  return commit(slot, (sqrt(df / 2) * nextNormal()) / sqrt(nextGamma(df / 2)));
}

export function standardT(n: i32): void {
  for (let i = 0; i < n; i++) {
    setShape(2 * i, NORMAL);
    setShape(2 * i + 1, parameter(0, i) / 2);
  }
  drawTerms(0, 2 * n);
  for (let i = 0; i < n; i++)
    store<f64>(outAt(i), (sqrt(parameter(0, i) / 2) * term(2 * i)) / sqrt(term(2 * i + 1)));
}
