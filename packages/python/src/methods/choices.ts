import { checkInteger, nextDouble } from "@nprand/core/internal";
import type { Integer } from "../integers.js";
import { method } from "../method.js";
import {
  accumulateWeights,
  bisect,
  checkItemCount,
  toPopulation,
  toWeights,
  type Sequence,
} from "../population.js";

/** The keywords of `choices`. */
export interface ChoicesOptions {
  /** The relative weight of each item. They need not sum to 1. */
  weights?: Iterable<number | bigint> | null;
  /** The running sums of the weights, in their place. */
  cumWeights?: Iterable<number | bigint> | null;
  /** How many items to draw: 1 by default, and at most 2^24. */
  k?: number | bigint;
}

export interface ChoicesMethod {
  /**
   * Returns `k` items, drawn with replacement. Its stream is not that of `choice`.
   *
   * @throws `RangeError` if the weights do not match the population, or their total is not positive and finite.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).choices(["a", "b", "c"], [1, 1, 8], { k: 4 }); // => ["c", "a", "c", "c"]
   * ```
   */
  choices<Item>(
    population: Sequence<Item>,
    weights?: Iterable<number | bigint> | null,
    options?: Omit<ChoicesOptions, "weights">,
  ): Item[];
  choices<Item>(population: Sequence<Item>, options: ChoicesOptions): Item[];
  choices<Item>(keywords: { population: Sequence<Item> } & ChoicesOptions): Item[];
}

const NAME = "choices";

/** Returns what turns a uniform into an index. */
function chooser(count: Integer, { weights, cumWeights }: Record<string, unknown>): (u: number) => Integer {
  if (weights === undefined && cumWeights === undefined) return (u) => Math.floor(u * Number(count));
  if (weights !== undefined && cumWeights !== undefined) {
    throw new TypeError(`${NAME}: give weights or cumWeights, not both`);
  }
  if (Number.isInteger(weights)) {
    throw new TypeError(
      `${NAME}: weights must be an array, got ${weights}; for so many items, pass { k: ${weights} }`,
    );
  }
  const name = weights === undefined ? "cumWeights" : "weights";
  const given = toWeights(NAME, name, weights ?? cumWeights, count);
  const sums = weights === undefined ? given : accumulateWeights(given);
  const total = Number(sums.at(-1) ?? 0);
  if (!(total > 0 && total < Infinity)) {
    throw new RangeError(`${NAME}: the total of ${name} must be positive and finite, got ${total}`);
  }
  return (u) => bisect(sums, u * total);
}

export const choices = method(
  {
    name: NAME,
    positional: ["population", "weights"],
    required: 1,
    keywords: ["cumWeights", "k"],
    defaults: { k: 1 },
  },
  (stream, args) => {
    const { count, at } = toPopulation(NAME, "population", args.population);
    const indexOf = chooser(count, args);
    // Python takes a negative k for 0.
    const k = Math.max(0, checkItemCount(NAME, "k", checkInteger(NAME, "k", args.k)));
    if (count === 0 && k > 0) throw new RangeError(`${NAME}: population must not be empty`);
    return stream.attempt(NAME, () => {
      const items = [];
      for (let i = 0; i < k; i++) items.push(at(indexOf(nextDouble(stream, NAME))));
      return items;
    });
  },
);
