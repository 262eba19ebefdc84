/** The uniform distribution. One double for each draw. */
import { isBroadcast, OUT, parameter } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { get, put, uniforms } from "./doubles";
import { affine } from "./transform";
import { nextDouble } from "../../core/assembly/words";

export function randomSample(n: i32): void {
  uniforms(OUT, n);
}

export function uniformOne(slot: usize, low: f64, high: f64): f64 {
  begin(slot);
  return commit(slot, low + (high - low) * inline.always(nextDouble()));
}

export function uniform(n: i32): void {
  uniforms(OUT, n);
  if (!isBroadcast()) affine(OUT, n, parameter(0, 0), parameter(1, 0) - parameter(0, 0));
  else
    for (let i = 0; i < n; i++)
      put(OUT, i, parameter(0, i) + (parameter(1, i) - parameter(0, i)) * get(OUT, i));
}
