/** JavaScript writes a block of the Mersenne Twister's words here, and each kernel turns them into values in place. */

/** A multiple of 32, so that a block holds whole groups of 16 normals. It stays in the first-level cache. */
export const BLOCK_WORDS: i32 = 2048;
/** Twice the words' size, since a word may become an 8-byte integer. */
export const BLOCK: usize = memory.data(8 * BLOCK_WORDS, 16);

/** The 64-bit draw from the two words at byte `at`. The first is the high half. */
export function wideAt(at: usize): u64 {
  return rotl(load<u64>(at, BLOCK), 32);
}
