/** The Pareto II (Lomax) distribution, from one exponential. */
import { candidate, isInCore, nextExponential, standardExponential } from "./exponential";
import { begin, commit, parameter, peek64, outAt, take64 } from "./core";
import { expm1, expm1Block } from "./maths";

export function paretoOne(slot: usize, a: f64): f64 {
  const draw = inline.always(peek64(slot));
  if (inline.always(isInCore(draw))) return take64(slot, expm1(inline.always(candidate(draw)) / a));
  begin(slot);
  return commit(slot, expm1(nextExponential() / a));
}

export function pareto(n: i32): void {
  standardExponential(n);
  for (let i = 0; i < n; i++) store<f64>(outAt(i), load<f64>(outAt(i)) / parameter(0, i));
  expm1Block(outAt(0), n);
}
