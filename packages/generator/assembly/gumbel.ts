/** The Gumbel distribution, by inversion of one uniform that is not zero. */
import { begin, commit, nextPositiveDouble, OUT, SCRATCH, outAt } from "./core";
import { log, logBlock } from "./maths";
import { negate, shiftAndScale } from "./transform";
import { positiveUniforms } from "./uniform";

export function gumbelOne(slot: usize, loc: f64, scale: f64): f64 {
  begin(slot);
  return commit(slot, loc - scale * log(-log(1 - nextPositiveDouble())));
}

export function gumbel(n: i32): void {
  positiveUniforms(n);
  for (let i = 0; i < n; i++) store<f64>(outAt(i), 1 - load<f64>(outAt(i)));
  logBlock(OUT, SCRATCH, n);
  negate(SCRATCH, SCRATCH, n);
  logBlock(SCRATCH, OUT, n);
  negate(OUT, OUT, n);
  shiftAndScale(n);
}
