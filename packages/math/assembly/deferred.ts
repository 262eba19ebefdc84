/**
 * The few values of a block that the SIMD loop cannot compute. Listing them for a second pass saves an unpredictable
 * branch, and keeps calls out of the loop.
 */
import { LONGEST_BLOCK } from "./block";

export const DEFERRED: usize = memory.data(4 * LONGEST_BLOCK + 4, 4);

/** Adds the byte offsets of the lanes that are not `done` to the list that ends at `end`. Returns its new end. */
export function defer(end: usize, at: usize, done: v128): usize {
  const left = ~i64x2.bitmask(done);
  store<usize>(end, at);
  end += (left & 1) << 2;
  store<usize>(end, at + 8);
  return end + ((left & 2) << 1);
}

/** Whether each lane lies from the first double at `bounds` up to the second. NaN does not. */
export function isWithin(x: v128, bounds: usize): v128 {
  return v128.and(f64x2.ge(x, v128.load64_splat(bounds)), f64x2.lt(x, v128.load64_splat(bounds + 8)));
}
