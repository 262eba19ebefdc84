/**
 * A guide table for inversion (Chen and Asau, 1974). [0, 1) is cut into equal cells. A cell that lies well inside one
 * outcome's share holds that outcome, and the few others send the draw to the sampler's own search. So the table saves
 * time and cannot change a value.
 */
import { outAt } from "../../core/assembly/block";
import { cursor, pairsReady, setCursor, topOfUniform } from "../../core/assembly/words";

const CELLS = 2048;
const UNSURE: u8 = 255;
/** In cells. It is far more than a search can lose to rounding. */
const MARGIN = 1e-6;
const TABLE: usize = memory.data(CELLS, 16);

/** Fewer draws than this do not repay a table. */
export const WORTH_A_GUIDE = 64;

export function clearGuide(): void {
  memory.fill(TABLE, UNSURE, CELLS);
}

/** Gives the draws between `from` and `to` an outcome, which is below 255. */
export function assignShare(from: f64, to: f64, outcome: i32): void {
  const first = from == 0 ? 0 : i32(ceil(min(from, 1) * CELLS + MARGIN));
  const end = i32(floor(min(to, 1) * CELLS - MARGIN));
  if (first < end) memory.fill(TABLE + first, u8(outcome), end - first);
}

/**
 * Writes `base + step * outcome` for the results from `i` on, and returns the index at which it stopped. Unless that is
 * `n`, the next result is the sampler's to draw.
 */
export function followGuide(i: i32, n: i32, base: i64, step: i64): i32 {
  const top = topOfUniform();
  let at = cursor() + top;
  let to = outAt(i);
  // A cell's number is the first 11 bits of the draw.
  for (const end = outAt(i + pairsReady(n - i)); to < end; to += 8, at += 8) {
    const outcome = load<u8>(load<u32>(at) >> 21, TABLE);
    if (outcome == UNSURE) break;
    store<i64>(to, base + step * i64(outcome));
  }
  setCursor(at - top);
  return i32(to - outAt(0)) >> 3;
}
