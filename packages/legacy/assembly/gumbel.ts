/** The Gumbel distribution, by inversion. One double for each draw, and another if that is zero. */
import { OUT, SCRATCH } from "../../core/assembly/block";
import { begin, commit } from "../../core/assembly/scalar";
import { positiveUniforms } from "./doubles";
import { logs } from "./maths/logs";
import { complement, locateAndScale, negate } from "./transform";
import { nextPositiveDouble } from "../../core/assembly/words";
import { log } from "./maths/elementary";

export function gumbelOne(slot: usize, loc: f64, scale: f64): f64 {
  begin(slot);
  return commit(slot, loc - scale * log(-log(1 - nextPositiveDouble())));
}

export function gumbel(n: i32): void {
  positiveUniforms(OUT, n);
  complement(OUT, n);
  logs(OUT, SCRATCH, n);
  negate(SCRATCH, n);
  logs(SCRATCH, OUT, n);
  negate(OUT, n);
  locateAndScale(n);
}
