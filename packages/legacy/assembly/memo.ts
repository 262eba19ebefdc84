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

/** Returns whether an entry must be set up for a pair. It is then no one's until `claim`, in case the stack overflows. */
export function vacate(entry: usize, n: i64, p: f64): bool {
  // The complement of a count is never zero, as fresh memory is.
  if (load<i64>(entry) == ~n && load<f64>(entry, 8) == p) return false;
  store<i64>(entry, 0);
  return true;
}

export function claim(entry: usize, n: i64, p: f64): void {
  store<i64>(entry, ~n);
  store<f64>(entry, p, 8);
}
