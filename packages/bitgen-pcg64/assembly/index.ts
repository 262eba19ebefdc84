/**
 * Melissa O'Neill's permuted congruential generators with 128 bits of state: "PCG: A Family of Simple Fast
 * Space-Efficient Statistically Good Algorithms for Random Number Generation" (2014).
 */
import { nextOutput } from "./output";
import { RUN, writeRun } from "./run";
import { writeWide } from "./wide";

export { advance, seed, STATE } from "./lcg";

function write(to: usize, count: i32, dxsm: bool): void {
  const end = to + 8 * count;
  if (ASC_FEATURE_SIMD) {
    if (writeWide(to, end, dxsm)) return;
    for (; to < end; to += RUN) inline.always(writeRun(to, min(RUN, end - to), dxsm));
  } else {
    for (; to < end; to += 8) store<u64>(to, nextOutput(dxsm));
  }
}

/** Writes the next `count` outputs of PCG64: a step, then XSL-RR of the new state. */
export function generate(to: usize, count: i32): void {
  inline.always(write(to, count, false));
}

/** Writes the next `count` outputs of PCG64DXSM: DXSM of the old state, then a step. */
export function generateDxsm(to: usize, count: i32): void {
  inline.always(write(to, count, true));
}
