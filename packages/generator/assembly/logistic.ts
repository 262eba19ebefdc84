/** The logistic distribution, by inversion of one uniform that is not zero. */
import { begin, commit, nextPositiveDouble, OUT, SCRATCH, outAt } from "./core";
import { log, logBlock } from "./maths";
import { shiftAndScale } from "./transform";
import { positiveUniforms } from "./uniform";

export function logisticOne(slot: usize, loc: f64, scale: f64): f64 {
  begin(slot);
  const u = inline.always(nextPositiveDouble());
  return commit(slot, loc + scale * log(u / (1 - u)));
}

export function logistic(n: i32): void {
  positiveUniforms(n);
  for (let i = 0; i < n; i++) {
    const u = load<f64>(outAt(i));
    store<f64>(usize(i) << 3, u / (1 - u), SCRATCH);
  }
  logBlock(SCRATCH, OUT, n);
  shiftAndScale(n);
}
