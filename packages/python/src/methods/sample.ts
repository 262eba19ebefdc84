import { checkCount, type WordStream } from "@nprand/core/internal";
import { below, belowWord, type Integer } from "../integers.js";
import { method } from "../method.js";
import {
  accumulateCounts,
  bisect,
  MAX_ITEMS,
  toPopulation,
  toWeights,
  type Sequence,
} from "../population.js";

/** The keywords of `sample`. */
export interface SampleOptions {
  /** How often each item is in the population. */
  counts?: Iterable<number | bigint> | null;
}

export interface SampleMethod {
  /**
   * Returns `k` items, drawn without replacement, in the order of drawing.
   *
   * @throws `RangeError` if `k` is negative, larger than the population, or above 2^24.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).sample("abcdef", 3); // => ["f", "a", "e"]
   * new Random(42).sample(["red", "blue"], 4, { counts: [4, 2] }); // => ["blue", "red", "blue", "red"]
   * ```
   */
  sample<Item>(population: Sequence<Item>, k: number | bigint, options?: SampleOptions): Item[];
  sample<Item>(population: Sequence<Item>, options: { k: number | bigint } & SampleOptions): Item[];
  sample<Item>(keywords: { population: Sequence<Item>; k: number | bigint } & SampleOptions): Item[];
}

const NAME = "sample";

/** Takes indices out of a pool, and fills each gap with the pool's last. */
function fromPool(stream: WordStream, n: number, k: number): Integer[] {
  const pool = new Uint32Array(n);
  for (let i = 0; i < n; i++) pool[i] = i;
  const indices = [];
  for (let left = n; left > n - k; left--) {
    const j = belowWord(NAME, stream, left);
    indices.push(pool[j]);
    pool[j] = pool[left - 1];
  }
  return indices;
}

function byRejection(stream: WordStream, n: Integer, k: number): Integer[] {
  const indices = new Set<Integer>();
  while (indices.size < k) indices.add(below(NAME, stream, n));
  return [...indices];
}

/** Python takes whichever of a list and a set would be smaller in its memory, and their streams differ. */
function largestPool(k: number): number {
  let table = 1;
  while (table < 3 * k) table *= 4;
  return 21 + (k > 5 ? table : 0);
}

export const sample = method(
  { name: NAME, positional: ["population", "k"], required: 2, keywords: ["counts"] },
  (stream, args) => {
    const { count, at } = toPopulation(NAME, "population", args.population);
    const sums =
      args.counts === undefined
        ? undefined
        : accumulateCounts(NAME, toWeights(NAME, "counts", args.counts, count));
    const n = sums ? (sums.at(-1) ?? 0) : count;
    const k = checkCount(NAME, "k", args.k, MAX_ITEMS);
    if (k > n) throw new RangeError(`${NAME}: k must be at most the size of the population, ${n}, got ${k}`);
    return stream.attempt(NAME, () => {
      const indices = n <= largestPool(k) ? fromPool(stream, Number(n), k) : byRejection(stream, n, k);
      return indices.map((index) => at(sums ? bisect(sums, index) : index));
    });
  },
);
