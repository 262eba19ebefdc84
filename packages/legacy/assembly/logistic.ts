/** The logistic distribution, by inversion. One double for each draw, and another if that is zero. */
import { OUT, SCRATCH } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { get, positiveUniforms, put } from "./doubles";
import { logs } from "./maths/logs";
import { locateAndScale } from "./transform";
import { nextPositiveDouble } from "../../core/assembly/words";
import { log } from "./maths/elementary";

export function logisticOne(slot: usize, loc: f64, scale: f64): f64 {
  begin(slot);
  const u = inline.always(nextPositiveDouble());
  return commit(slot, loc + scale * log(u / (1 - u)));
}

export function logistic(n: i32): void {
  positiveUniforms(SCRATCH, n);
  for (let i = 0; i < n; i++) put(SCRATCH, i, get(SCRATCH, i) / (1 - get(SCRATCH, i)));
  logs(SCRATCH, OUT, n);
  locateAndScale(n);
}
