/**
 * Caches the costly terms of a rejection test. Most draws lie near the mode, so the same terms recur. A hit returns
 * exactly the double that was computed, so no value depends on the cache. The key is an integer and a tag, not both zero.
 */

/** Enough for the counts of trials that are left at each of a multinomial's hundred outcomes. */
const ENTRIES: i32 = 4096;
export const CACHE_BYTES: i32 = ENTRIES * 32;

function entryOf(cache: usize, key: i64, tag: u64): usize {
  return cache + (((usize(key) + usize((tag * 0x9e3779b97f4a7c15) >> 52)) & (ENTRIES - 1)) << 5);
}

/** Returns the cached value, or NaN if there is none. */
export function readCache(cache: usize, key: i64, tag: u64): f64 {
  const entry = inline.always(entryOf(cache, key, tag));
  return load<i64>(entry) == key && load<u64>(entry, 8) == tag ? load<f64>(entry, 16) : NaN;
}

export function writeCache(cache: usize, key: i64, tag: u64, value: f64): f64 {
  const entry = inline.always(entryOf(cache, key, tag));
  store<i64>(entry, key);
  store<u64>(entry, tag, 8);
  store<f64>(entry, value, 16);
  return value;
}
