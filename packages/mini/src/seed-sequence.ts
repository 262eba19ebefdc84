/**
 * NumPy's `SeedSequence`, which is O'Neill's `seed_seq_fe` (2015). It hashes a seed of any size into a pool, and stretches
 * the pool into a generator's first state. So seeds as alike as 1 and 2 give streams that have nothing in common.
 */
import { checkCount, checkInteger, isList, wrongKind, wrongValue } from "./arguments.js";

/** A non-negative integer or a list of them; or nothing, which takes 128 bits from the system. */
export type Seed = number | bigint | ArrayLike<number | bigint> | null | undefined;

/** All that makes a sequence, under NumPy's names. */
export interface SeedSequence {
  readonly entropy: bigint | readonly bigint[];
  /** The place in a tree of sequences: `[2, 0]` is the first child of the root's third child. */
  readonly spawn_key: readonly (number | bigint)[];
  readonly pool_size: number | bigint;
  n_children_spawned: number | bigint;
}

/** Each integer's 32-bit words, low word first. Zero is one word. */
function wordsOf(integers: bigint | readonly (number | bigint)[]): number[] {
  const words: number[] = [];
  for (const integer of [integers].flat()) {
    const digits = integer.toString(16);
    for (let end = digits.length; end > 0; end -= 8) words.push(parseInt(digits.substring(end - 8, end), 16));
  }
  return words;
}

/** Returns a seed as `bigint`s, if it is a non-negative integer or a list of them. */
export function checkEntropy(method: string, seed: unknown): SeedSequence["entropy"] {
  const checkItem = (value: unknown): bigint => {
    const integer = BigInt(checkInteger(method, "seed", value));
    return integer < 0n ? wrongValue(method, "seed", ">= 0", value) : integer;
  };
  const checkLength = (length: number): number => checkCount(method, "the words in seed", length, 2 ** 16);
  if (typeof seed === "string")
    wrongKind(method, "seed", "an integer, or new TextEncoder().encode(text)", seed);
  if (isList(seed)) checkLength(seed.length);
  const entropy = isList(seed) ? Array.from(seed, checkItem) : checkItem(seed);
  checkLength(wordsOf(entropy).length);
  return entropy;
}

export function newSeedSequence(method: string, seed: unknown): SeedSequence {
  seed ??= crypto.getRandomValues(new Uint32Array(4)).reduce((sum, word) => (sum << 32n) | BigInt(word), 0n);
  return { entropy: checkEntropy(method, seed), spawn_key: [], pool_size: 4, n_children_spawned: 0 };
}

/** Returns the next children. They share the entropy, and differ in their keys. */
export function spawn(parent: SeedSequence, nChildren: number): SeedSequence[] {
  const first = Number(parent.n_children_spawned);
  // NumPy counts children in 32 bits.
  checkCount("spawn", "nChildren", nChildren, Math.min(2 ** 22, 2 ** 32 - 1 - first));
  parent.n_children_spawned = first + nChildren;
  return Array.from({ length: nChildren }, (_, i) => ({
    ...parent,
    spawn_key: [...parent.spawn_key, first + i],
    n_children_spawned: 0,
  }));
}

const scramble = (word: number): number => word ^ (word >>> 16);

/** Returns a hash whose multiplier moves on with each word, so that equal words hash differently. */
function newHash(multiplier: number, step: number): (word: number) => number {
  return (word) => scramble(Math.imul(word ^ multiplier, (multiplier = Math.imul(multiplier, step))));
}

function poolOf({ entropy, spawn_key, pool_size }: SeedSequence): number[] {
  const size = Number(pool_size);
  const words = wordsOf(entropy);
  // Padding keeps a short seed with a key apart from a longer seed without one.
  while (words.length < size) words.push(0);
  words.push(...wordsOf(spawn_key));

  const hash = newHash(0x43b0d7e5, 0x931e8875);
  const pool = words.slice(0, size).map(hash);
  // Every word of the pool is stirred into every other, and then so are the words that did not fit.
  for (let from = 0; from < words.length; from++) {
    for (let to = 0; to < size; to++) {
      if (to === from) continue;
      const word = hash(from < size ? pool[from] : words[from]);
      pool[to] = scramble(Math.imul(pool[to], 0xca01f9dd) - Math.imul(word, 0x4973f715));
    }
  }
  return pool;
}

/** Returns `nWords` words for a bit generator's first state: the same words on every call. */
export function generateState(
  sequence: SeedSequence,
  nWords: number,
  dtype = "uint32",
): Uint32Array | BigUint64Array {
  const wide = dtype === "uint64";
  if (!wide && dtype !== "uint32") wrongValue("generateState", "dtype", '"uint32" or "uint64"', dtype);
  const count = checkCount("generateState", "nWords", nWords, 2 ** 26);
  const pool = poolOf(sequence);
  const hash = newHash(0x8b51f9dd, 0x58f38ded);
  const words = new Uint32Array(wide ? 2 * count : count).map((_, i) => hash(pool[i % pool.length]));
  return wide
    ? new BigUint64Array(count).map((_, i) => (BigInt(words[2 * i + 1]) << 32n) | BigInt(words[2 * i]))
    : words;
}
