/** The nine rounds after the first, in place on blocks in memory. */
import { M0, M1, products, upperHalf, VECTORS } from "./multiply";

const WEYL0: u64 = 0x9e3779b97f4a7c15;
const WEYL1: u64 = 0xbb67ae8584caa73b;
/** The key of each of the ten rounds, and then the two multipliers for `wide.wat`. */
export const ROUND_KEYS = memory.data(16 * 11, 16);
const KEYS = ROUND_KEYS + 16;
const KEYS_END = ROUND_KEYS + 16 * 10;

export function setRoundKeys(key0: u64, key1: u64): void {
  for (let at = ROUND_KEYS; at < KEYS_END; at += 16, key0 += WEYL0, key1 += WEYL1) {
    store<u64>(at, key0);
    store<u64>(at, key1, 8);
  }
}

function oneBlock(block: usize): void {
  let x0 = load<u64>(block);
  let x1 = load<u64>(block, 8);
  let x2 = load<u64>(block, 16);
  let x3 = load<u64>(block, 24);
  for (let at = KEYS; at < KEYS_END; at += 16) {
    const next0 = inline.always(upperHalf(x2, M1)) ^ (x1 ^ load<u64>(at));
    x1 = x2 * M1;
    x2 = inline.always(upperHalf(x0, M0)) ^ (x3 ^ load<u64>(at, 8));
    x3 = x0 * M0;
    x0 = next0;
  }
  store<u64>(block, x0);
  store<u64>(block, x1, 8);
  store<u64>(block, x2, 16);
  store<u64>(block, x3, 24);
}

/** A block's words (x0, x2), which a round multiplies. */
function evenWords(block: usize): v128 {
  return v128.shuffle<u64>(v128.load(block, 0, 8), v128.load(block, 16, 8), 0, 2);
}

function oddWords(block: usize): v128 {
  return v128.shuffle<u64>(v128.load(block, 0, 8), v128.load(block, 16, 8), 1, 3);
}

function storeBlock(block: usize, even: v128, odd: v128): void {
  v128.store(block, v128.shuffle<u64>(even, odd, 0, 2), 0, 8);
  v128.store(block, v128.shuffle<u64>(even, odd, 1, 3), 16, 8);
}

/**
 * A block's rounds are one long chain, so four are interleaved: three in the vector unit and one in the scalar unit.
 * Side by side the two are quicker than either alone.
 */
function fourBlocks(block: usize): void {
  // V8 builds a vector constant anew in each turn of a loop, but keeps a loaded one in a register.
  const mLow = v128.load(VECTORS);
  const mHigh = v128.load(VECTORS, 16);
  const mask = v128.load(VECTORS, 32);
  let evenA = inline.always(evenWords(block));
  let oddA = inline.always(oddWords(block));
  let evenB = inline.always(evenWords(block + 32));
  let oddB = inline.always(oddWords(block + 32));
  let evenC = inline.always(evenWords(block + 64));
  let oddC = inline.always(oddWords(block + 64));
  let x0 = load<u64>(block, 96);
  let x1 = load<u64>(block, 104);
  let x2 = load<u64>(block, 112);
  let x3 = load<u64>(block, 120);
  for (let at = KEYS; at < KEYS_END; at += 16) {
    const key = v128.load(at);
    const mixedA = v128.xor(oddA, key);
    oddA = inline.always(products(evenA, false, mLow, mHigh, mask));
    evenA = v128.xor(inline.always(products(evenA, true, mLow, mHigh, mask)), mixedA);
    const mixedB = v128.xor(oddB, key);
    oddB = inline.always(products(evenB, false, mLow, mHigh, mask));
    evenB = v128.xor(inline.always(products(evenB, true, mLow, mHigh, mask)), mixedB);
    const mixedC = v128.xor(oddC, key);
    oddC = inline.always(products(evenC, false, mLow, mHigh, mask));
    evenC = v128.xor(inline.always(products(evenC, true, mLow, mHigh, mask)), mixedC);
    const next0 = inline.always(upperHalf(x2, M1)) ^ (x1 ^ load<u64>(at));
    x1 = x2 * M1;
    x2 = inline.always(upperHalf(x0, M0)) ^ (x3 ^ load<u64>(at, 8));
    x3 = x0 * M0;
    x0 = next0;
  }
  inline.always(storeBlock(block, evenA, oddA));
  inline.always(storeBlock(block + 32, evenB, oddB));
  inline.always(storeBlock(block + 64, evenC, oddC));
  store<u64>(block, x0, 96);
  store<u64>(block, x1, 104);
  store<u64>(block, x2, 112);
  store<u64>(block, x3, 120);
}

/** Finishes the blocks that start before `end`. */
export function laterRounds(block: usize, end: usize): void {
  if (ASC_FEATURE_SIMD) for (; block + 96 < end; block += 128) inline.always(fourBlocks(block));
  for (; block < end; block += 32) oneBlock(block);
}
