/** PyTorch's bounded integers are plain remainders, with their slight bias, and never reject a draw. */
import { BLOCK, wideAt } from "./block";

/** Word `i` modulo `remaining - i`: how far ahead of item `i` lies its partner in a shuffle. */
export function shuffleOffsets(n: i32, remaining: u32): void {
  for (let at: usize = 0; at < usize(4 * n); at += 4) {
    store<u32>(at, load<u32>(at, BLOCK) % remaining--, BLOCK);
  }
}

/** The lowest value and the number of values, as 64-bit integers that the host writes. */
export const BOUNDS: usize = memory.data(16, 8);

function put(i: i32, remainder: u64, asDouble: bool): void {
  const value = load<i64>(BOUNDS) + i64(remainder);
  if (asDouble) store<f64>(8 * i, f64(value), BLOCK);
  else store<i64>(8 * i, value, BLOCK);
}

/** One word for each 8-byte value. It goes backwards, so that no value is written over a word still to be read. */
export function narrowIntegers(n: i32, asDouble: bool): void {
  const range = load<u32>(BOUNDS, 8);
  for (let i = n - 1; i >= 0; i--) inline.always(put(i, load<u32>(4 * i, BLOCK) % range, asDouble));
}

/** Two words for each value. */
export function wideIntegers(n: i32, asDouble: bool): void {
  const range = load<u64>(BOUNDS, 8);
  for (let i = 0; i < n; i++) inline.always(put(i, wideAt(8 * i) % range, asDouble));
}
