/** The Mersenne Twister's own two ways to fill its key from a seed (Matsumoto and Nishimura, mt19937ar, 2002). */

const LENGTH = 624;

function scramble(word: number, multiplier: number): number {
  return Math.imul(word ^ (word >>> 30), multiplier);
}

/** `init_genrand`. */
export function keyOfInteger(seed: number): Uint32Array {
  const key = new Uint32Array(LENGTH);
  let word = seed | 0;
  for (let i = 0; i < LENGTH; word = (scramble(word, 1812433253) + ++i) | 0) key[i] = word;
  return key;
}

/** `init_by_array`, for at least one word. It walks round key[1] to key[623], and mixes each with the one before. */
export function keyOfWords(words: Uint32Array): Uint32Array {
  const key = keyOfInteger(19650218);
  const seeded = Math.max(LENGTH, words.length);
  for (let step = 0, i = 1, last = key[0] | 0; step < seeded + LENGTH - 1; step++) {
    const j = step % words.length;
    last =
      step < seeded
        ? ((key[i] ^ scramble(last, 1664525)) + words[j] + j) | 0
        : ((key[i] ^ scramble(last, 1566083941)) - i) | 0;
    key[i] = last;
    if (++i === LENGTH) i = 1;
  }
  key[0] = 0x80000000;
  return key;
}
