/** The state, and the blocks of its next counters. */
import { M0, M1, upperHalf } from "./multiply";
import { laterRounds } from "./rounds";

/** The counter (4 × 64 bits), the key (2), the latest block (4), and how many of that block's outputs are used. */
export const STATE: usize = memory.data(84, 16);
export const KEY = STATE + 32;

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

/** Writes the blocks that start before `end`, and moves the counter past them. The round keys must be set. */
export function writeBlocks(block: usize, end: usize): void {
  firstRound(block, end);
  laterRounds(block, end);
}
