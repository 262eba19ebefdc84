/**
 * Set-ups that are remembered by their parameters. A multinomial or a broadcast binomial keeps returning to a few pairs
 * of `n` and `p`. Each entry starts with the pair, and a newcomer replaces whatever had its place.
 */

export const MEMO_ENTRIES = 256;
export const KEY_BYTES = 16;

/** The place of a pair among `entries`, a power of two. Neighbouring `n` get neighbouring places. */
export function placeOf(n: i64, p: f64, entries: i32): usize {
  return (
    usize(u32(n) + u32((reinterpret<u64>(p) * 0x9e3779b97f4a7c15) >> u64(64 - ctz(entries)))) & (entries - 1)
  );
}

/** Gives an entry to a pair. Returns whether it is new there, and so must be set up. */
export function claim(entry: usize, n: i64, p: f64): bool {
  // The complement of a count is never zero, as fresh memory is.
  if (load<i64>(entry) == ~n && load<f64>(entry, 8) == p) return false;
  store<i64>(entry, ~n);
  store<f64>(entry, p, 8);
  return true;
}
