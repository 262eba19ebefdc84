/** The Pareto II (Lomax) distribution, from one exponential. */
import { candidate, isInCore, nextExponential, standardExponential } from "./exponential";
import { begin, commit, parameter, peek64, slot, take64 } from "./host";
import { expm1, expm1Block } from "./maths";

export function paretoOne(seat: usize, a: f64): f64 {
  const draw = inline.always(peek64(seat));
  if (inline.always(isInCore(draw))) return take64(seat, expm1(inline.always(candidate(draw)) / a));
  begin(seat);
  return commit(seat, expm1(nextExponential() / a));
}

export function pareto(n: i32): void {
  standardExponential(n);
  for (let i = 0; i < n; i++) store<f64>(slot(i), load<f64>(slot(i)) / parameter(0, i));
  expm1Block(slot(0), n);
}
