import type { Seed } from "@nprand/core";

/** The words of a key. */
export const N = 624;

/** Marks a key that stands in for a seed. */
export const READY_KEY: unique symbol = Symbol();

/**
 * Wraps a key for `new MT19937(keyAsSeed(key))`, which starts from a copy of it at `pos` 624, draws no entropy, and
 * has a `SeedlessSeedSequence`.
 */
export function keyAsSeed(key: Uint32Array): Seed {
  return { [READY_KEY]: key } as unknown as Seed;
}

/** The Mersenne Twister's `init_genrand`. */
function keyFromWord(seed: number): Uint32Array<ArrayBuffer> {
  const key = new Uint32Array(N);
  for (let i = 0, word = seed | 0; i < N; i++) {
    key[i] = word;
    word = (Math.imul(word ^ (word >>> 30), 1812433253) + i + 1) | 0;
  }
  return key;
}

/** The Mersenne Twister's `init_by_array`. */
function keyFromWords(seed: Uint32Array): Uint32Array<ArrayBuffer> {
  const key = keyFromWord(19650218);
  let previous = key[0];
  let i = 0;
  // Walks round key[1] to key[623], mixing each word with the one written before it.
  const mix = (multiplier: number): number => {
    i = i === N - 1 ? 1 : i + 1;
    return key[i] ^ Math.imul(previous ^ (previous >>> 30), multiplier);
  };
  for (let n = 0; n < Math.max(N, seed.length); n++) {
    const j = n % seed.length;
    previous = (mix(1664525) + seed[j] + j) | 0;
    key[i] = previous;
  }
  for (let n = 1; n < N; n++) {
    previous = (mix(1566083941) - i) | 0;
    key[i] = previous;
  }
  key[0] = 0x80000000;
  return key;
}

/**
 * The key that `RandomState(seed)` starts from, at `pos` 624. The caller has checked the seed: an integer below 2^32,
 * or at least one such word.
 */
export function legacyKey(seed: number | Uint32Array): Uint32Array<ArrayBuffer> {
  return typeof seed === "number" ? keyFromWord(seed) : keyFromWords(seed);
}
