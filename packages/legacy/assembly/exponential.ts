/** The exponential distribution, by inversion: −log(1 − u). One double for each draw. */
import { OUT, SCRATCH } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { nextDouble } from "../../core/assembly/words";
import { uniforms } from "./doubles";
import { logInPlace } from "./maths/elementary";
import { logs } from "./maths/logs";
import { complement, negate, scaleBy } from "./transform";

export function nextExponential(): f64 {
  return -inline.always(logInPlace(1 - inline.always(nextDouble())));
}

/** Draws at most `BLOCK` values, by way of `SCRATCH`. */
export function exponentials(to: usize, n: i32): void {
  uniforms(SCRATCH, n);
  complement(SCRATCH, n);
  logs(SCRATCH, to, n);
  negate(to, n);
}

export function standardExponentialOne(slot: usize): f64 {
  begin(slot);
  return commit(slot, nextExponential());
}

export function standardExponential(n: i32): void {
  exponentials(OUT, n);
}

export function exponentialOne(slot: usize, scale: f64): f64 {
  begin(slot);
  return commit(slot, scale * nextExponential());
}

export function exponential(n: i32): void {
  standardExponential(n);
  scaleBy(0, n);
}
