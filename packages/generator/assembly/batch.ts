/**
 * Scratch arrays for rejection samplers that run each step over a batch of attempts, so that logarithms and powers can
 * use SIMD. A batch has as many attempts as there are values missing. An attempt gives at most one value, so a batch
 * never consumes more words than single attempts would.
 */
import { BLOCK } from "./core";

export const FIRSTS: usize = memory.data(8 * BLOCK + 16, 16);
export const SECONDS: usize = memory.data(8 * BLOCK + 16, 16);
export const THIRDS: usize = memory.data(8 * BLOCK + 16, 16);
export const FOURTHS: usize = memory.data(8 * BLOCK + 16, 16);

/** Fewer attempts than this are quicker one by one. */
export const MIN_BATCH: i32 = 8;

/** Copies the counts in `bytes` at `from` to `to`, without the negative ones that mark rejections. Returns their end. */
export function keepCounts(from: usize, bytes: usize, to: usize): usize {
  for (const end = from + bytes; from < end; from += 8) {
    store<i64>(to, load<i64>(from));
    to += usize(load<i64>(from) >= 0) << 3;
  }
  return to;
}
