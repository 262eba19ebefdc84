import {
  allocateLike,
  checkBoolean,
  checkInteger,
  checkSize,
  elementCount,
  formOf,
  method,
  present,
  readSequence,
  resultToOverwrite,
  show,
  showShape,
  withOneChoice,
  type Items,
  type Instance,
  type Method,
} from "@nprand/core/internal";
import { distinctWeightedIndices, uniformIndices, uniformItems, weightedIndices } from "../indices.js";
import { pickItems } from "../items.js";
import { kernels } from "../kernels.js";
import { shuffledRange } from "../shuffling.js";
import { readWeights } from "../weights.js";
import { randint } from "./randint.js";

const name = "choice";
/** The stream is that of a whole shuffle, however few items are taken. This many take a gibibyte, and seconds. */
const MOST_SHUFFLED = 2 ** 28;

function readPopulation(a: unknown): { length: number; items?: Items } {
  if (typeof a === "number" || typeof a === "bigint") {
    if (checkInteger(name, "a", a) <= 2 ** 53) return { length: Number(a) };
    throw new RangeError(`${name}: a must be <= 2^53, got ${show(a)}; use randint with dtype: "int64"`);
  }
  const { data, shape } = readSequence(name, "a", a, "an integer or an array");
  if (shape.length === 1) return { length: data.length, items: data };
  if (shape.length === 0) return readPopulation(data[0]);
  throw new RangeError(`${name}: a must be 1-dimensional, got the shape ${showShape(shape)}`);
}

function checkDistinct(count: number, length: number, weights: Float64Array | undefined): void {
  const rule = "when replace is false";
  if (count > length)
    throw new RangeError(`${name}: size must be <= the ${length} items of a ${rule}, got ${count}`);
  if (weights) {
    let possible = 0;
    for (let i = 0; i < length; i++) if (weights[i] > 0) possible++;
    if (possible >= count) return;
    throw new RangeError(
      `${name}: p must have at least size (${count}) values above 0 ${rule}, got ${possible}`,
    );
  }
  if (length > MOST_SHUFFLED) {
    throw new RangeError(
      `${name}: a must have at most 2^28 items ${rule}, since all are shuffled, got ${length}; ` +
        "the start of permutation(a) has the same values, and Generator's choice has no such cost",
    );
  }
}

function drawIndices(
  instance: Instance,
  length: number,
  count: number,
  replace: boolean,
  weights?: Float64Array,
): Float64Array {
  if (!replace && !weights) return shuffledRange(name, "a", instance, length, count);
  const indices = resultToOverwrite<Float64Array>(name, { shape: [count], dtype: "float64", form: "flat" });
  if (count === 0) return indices;
  if (!weights) uniformIndices(name, instance, length, indices);
  else if (replace) weightedIndices(instance, weights, indices);
  else distinctWeightedIndices(instance, weights, indices);
  return indices;
}

const general = method(
  {
    name,
    positional: ["a", "size", "replace", "p"],
    required: 1,
    defaults: { replace: true },
    result: "items",
    ranks: { p: 1 },
    divisible: ({ replace }) => replace === true,
  },
  (stream, [a, size, given, p]) => {
    const { length, items } = readPopulation(a);
    const shape = size === undefined ? [] : checkSize(name, size);
    const count = elementCount(shape);
    const replace = checkBoolean(name, "replace", given);
    if (length <= 0 && count > 0) {
      throw new RangeError(
        `${name}: a must ${items ? "not be empty" : "be > 0"} unless size is 0, got ${show(a)}`,
      );
    }
    const weights = p === undefined ? undefined : readWeights(p, length);
    if (!replace) checkDistinct(count, length, weights);

    const chosen = items && allocateLike(name, items, shape);
    const plan = { shape, form: formOf(shape, size) };
    return kernels.run(name, stream, (instance) => {
      if (!items || !chosen) return present(plan, drawIndices(instance, length, count, replace, weights));
      if (replace && !weights && length <= 2 ** 32) uniformItems(instance, items, count, chosen);
      else pickItems(items, drawIndices(instance, length, count, replace, weights), count, chosen, 0);
      return present(plan, chosen);
    });
  },
);

/**
 * Draws items of an array, or integers below `a`.
 *
 * - `a`: the items, in one dimension; or an integer n, for the numbers from 0 to n - 1. A plain array may hold anything.
 * - `replace`: whether an item may be drawn again.
 * - `p`: the probability of each item. Without it all are equal.
 *
 * @throws `RangeError` if there are too few items, if `p` is not one probability for each that sum to 1, or if `a` has
 *   more than 2^28 items with `replace: false` and no `p`.
 * @example
 * ```ts
 * new RandomState(0).choice(["a", "b", "c"]); // => "a"
 * new RandomState(0).choice(10, 3, { replace: false }); // => [2, 8, 4]
 * ```
 */
export const choice: Method = withOneChoice(general, randint);
