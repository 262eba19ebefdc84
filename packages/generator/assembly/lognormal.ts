/** The log-normal distribution: e to the power of one normal. */
import { begin, commit, OUT, peek64, take64 } from "./core";
import { exp, expBlock } from "./maths";
import { candidate, isInCore, nextNormal, normal } from "./normal";

export function lognormalOne(slot: usize, mean: f64, sigma: f64): f64 {
  const draw = inline.always(peek64(slot));
  if (inline.always(isInCore(draw))) return take64(slot, exp(mean + sigma * inline.always(candidate(draw))));
  begin(slot);
  return commit(slot, exp(mean + sigma * nextNormal()));
}

export function lognormal(n: i32): void {
  normal(n);
  expBlock(OUT, n);
}
