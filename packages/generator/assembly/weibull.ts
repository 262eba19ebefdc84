/** The Weibull distribution, from one exponential. Shape 0 draws nothing. */
import { candidate, fillExponentials, isInCore, nextExponential } from "./exponential";
import { begin, commit, parameter, peek64, runLength, SCRATCH, outAt, take64 } from "./core";
import { pow, powBlock } from "./maths";

export function weibullOne(slot: usize, a: f64): f64 {
  const draw = inline.always(peek64(slot));
  if (a > 0 && inline.always(isInCore(draw))) return take64(slot, pow(inline.always(candidate(draw)), 1 / a));
  begin(slot);
  return commit(slot, a == 0 ? 0 : pow(nextExponential(), 1 / a));
}

export function weibull(n: i32): void {
  for (let i = 0, run = runLength(n); i < n; i += run) {
    if (parameter(0, i) == 0) {
      memory.fill(outAt(i), 0, 8 * run);
    } else {
      fillExponentials(SCRATCH, run);
      powBlock(SCRATCH, 1 / parameter(0, i), outAt(i), run);
    }
  }
}
