/** Philox4x64-10: Salmon, Moraes, Dror and Shaw, "Parallel Random Numbers: As Easy as 1, 2, 3" (2011). */
import { M0, M1, upperHalf } from "./multiply";
import { laterRounds } from "./rounds";

/** The counter (4 × 64 bits), the key (2), the latest block (4), and how many of that block's outputs are used. */
export const STATE: usize = memory.data(84, 16);
const KEY = STATE + 32;
const BUFFER = STATE + 48;
const BUFFER_POS = STATE + 80;

/**
 * Writes the first round of the next counters' blocks. Until the counter's low word wraps, one product stays the same
 * and the other grows by `M0`, so the loop multiplies nothing. Sharing half of the second round too gained nothing.
 */
function firstRound(block: usize, end: usize): void {
  while (block < end) {
    for (let digit = STATE; digit < KEY; digit += 8) {
      store<u64>(digit, load<u64>(digit) + 1);
      if (load<u64>(digit) != 0) break;
    }
    const counter = load<u64>(STATE);
    const more = min<u64>((end - block - 1) >> 5, ~counter);
    store<u64>(STATE, counter + more);
    const x0 = upperHalf(load<u64>(STATE, 16), M1) ^ load<u64>(STATE, 8) ^ load<u64>(KEY);
    const x1 = load<u64>(STATE, 16) * M1;
    const rest = load<u64>(STATE, 24) ^ load<u64>(KEY, 8);
    let upper = upperHalf(counter, M0);
    let lower = counter * M0;
    for (const last = block + 32 * usize(more); block <= last; block += 32) {
      store<u64>(block, x0);
      store<u64>(block, x1, 8);
      store<u64>(block, upper ^ rest, 16);
      store<u64>(block, lower, 24);
      lower += M0;
      upper += u64(lower < M0);
    }
  }
}

/** Writes the next `count` outputs: what is left of the buffer, then new blocks, the last of which becomes the buffer. */
export function generate(to: usize, count: i32): void {
  const end = to + 8 * count;
  let used = load<i32>(BUFFER_POS);
  for (; used < 4 && to < end; to += 8) store<u64>(to, load<u64>(BUFFER + 8 * used++));
  if (to < end) {
    firstRound(to, end);
    laterRounds(to, end, load<u64>(KEY), load<u64>(KEY, 8));
    const last = to + ((end - to - 1) & ~31);
    for (let i = 0; i < 32; i += 8) store<u64>(BUFFER + i, load<u64>(last + i));
    used = i32(end - last) >> 3;
  }
  store<i32>(BUFFER_POS, used);
}
