/**
 * A small cache for the dear terms of a rejection test, which recur since draws crowd round the mode. A hit returns the
 * very double that was computed, so no value depends on it. An entry is known by an integer and a tag, not both zero.
 */

/** Enough for the counts of trials that are left at each of a multinomial's hundred outcomes. */
const ENTRIES: i32 = 4096;
export const MEMO_BYTES: i32 = ENTRIES * 32;

function entryOf(memo: usize, key: i64, tag: u64): usize {
  return memo + (((usize(key) + usize((tag * 0x9e3779b97f4a7c15) >> 52)) & (ENTRIES - 1)) << 5);
}

/** Returns what was remembered, or NaN. */
export function recall(memo: usize, key: i64, tag: u64): f64 {
  const entry = inline.always(entryOf(memo, key, tag));
  return load<i64>(entry) == key && load<u64>(entry, 8) == tag ? load<f64>(entry, 16) : NaN;
}

export function remember(memo: usize, key: i64, tag: u64, value: f64): f64 {
  const entry = inline.always(entryOf(memo, key, tag));
  store<i64>(entry, key);
  store<u64>(entry, tag, 8);
  store<f64>(entry, value, 16);
  return value;
}
