/** The Weibull distribution: a power of one exponential. A shape of zero gives zero and draws nothing. */
import { isBroadcast, OUT, parameter } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { get, put } from "./doubles";
import { nextExponential, standardExponential } from "./exponential";
import { pow } from "./maths/elementary";
import { powers } from "./maths/powers";

export function weibullOne(slot: usize, a: f64): f64 {
  begin(slot);
  return commit(slot, a == 0 ? 0 : pow(nextExponential(), 1 / a));
}

export function weibull(n: i32): void {
  if (!isBroadcast() && parameter(0, 0) != 0) {
    standardExponential(n);
    powers(OUT, n, 1 / parameter(0, 0));
    return;
  }
  let drawn = 0;
  for (let i = 0; i < n; i++) drawn += i32(parameter(0, i) != 0);
  standardExponential(drawn);
  // Backwards, so that no draw is overwritten before it is used.
  for (let i = n - 1; i >= 0; i--) {
    const a = parameter(0, i);
    put(OUT, i, a == 0 ? 0 : pow(get(OUT, --drawn), 1 / a));
  }
}
