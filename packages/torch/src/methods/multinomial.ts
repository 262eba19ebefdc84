import type { NDArray } from "@nprand/core";
import {
  allocate,
  checkBoolean,
  checkCount,
  showIndex,
  showShape,
  type WordStream,
} from "@nprand/core/internal";
import { startCall } from "../call.js";
import { fillUniform } from "../floats.js";
import { fill } from "../kernel.js";
import {
  asIntegers,
  integerDType,
  isFloat32,
  toTensor,
  type FloatArray,
  type IntegerOptions,
  type Integers,
} from "../tensors.js";
import { topK } from "../top-k.js";

const NAME = "multinomial";
/** PyTorch's limit. */
const MAX_CATEGORIES = 2 ** 24;

function checkWeights(data: FloatArray, shape: number[]): void {
  const categories = shape[shape.length - 1];
  if (shape.length < 1 || shape.length > 2 || categories < 1 || categories > MAX_CATEGORIES) {
    throw new RangeError(
      `${NAME}: weights must be a row or rows of 1 to ${MAX_CATEGORIES} numbers, got the shape ${showShape(shape)}`,
    );
  }
  for (let start = 0; start < data.length; start += categories) {
    let isZero = true;
    for (let i = start; i < start + categories; i++) {
      if (!(data[i] >= 0 && data[i] < Infinity)) {
        throw new RangeError(
          `${NAME}: weights${showIndex(shape, i)} must be finite and >= 0, got ${data[i]}`,
        );
      }
      isZero &&= data[i] === 0;
    }
    if (isZero)
      throw new RangeError(
        `${NAME}: weights${showIndex(shape.slice(0, -1), start / categories)} must not all be 0`,
      );
  }
}

/** The greatest of weight / exponential, in the weights' type: the method of Efraimidis and Spirakis (2006). */
function byRace(stream: WordStream, weights: FloatArray, scratch: Float64Array, picks: Float64Array): void {
  const keys = fill(NAME, stream, scratch, 2, (kernel, n) => kernel.exponential64(n));
  const isNarrow = isFloat32(weights);
  let first = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = isNarrow ? Math.fround(weights[i] / Math.fround(keys[i])) : weights[i] / keys[i];
    // PyTorch ranks 0 / 0 highest.
    keys[i] = Number.isNaN(key) ? Infinity : key;
    if (keys[i] > keys[first]) first = i;
  }
  picks.set(picks.length === 1 ? [first] : topK(keys, picks.length));
}

/** Searches the running sums, which are rounded to the weights' type at each step. */
function bySearch(stream: WordStream, weights: FloatArray, sums: Float64Array, picks: Float64Array): void {
  const round = isFloat32(weights) ? Math.fround : Number;
  let total = 0;
  for (let i = 0; i < sums.length; i++) sums[i] = total = round(total + weights[i]);
  for (let i = 0; i < sums.length; i++) sums[i] = round(sums[i] / total);
  fillUniform(NAME, stream, picks);
  for (let i = 0; i < picks.length; i++) {
    let low = 0;
    for (let high = sums.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (sums[middle] < picks[i]) low = middle + 1;
      else high = middle;
    }
    picks[i] = low;
  }
}

/** The keywords of `multinomial`. */
export interface MultinomialOptions<
  D extends "int64" | undefined = "int64" | undefined,
> extends IntegerOptions<D> {
  /** Whether an index may be drawn again. It is `false` by default. */
  replacement?: boolean;
}

type Arguments<Weights, D extends "int64" | undefined> =
  | [weights: Weights, numSamples: number, replacement?: boolean, options?: IntegerOptions<D>]
  | [weights: Weights, numSamples: number, options: MultinomialOptions<D>]
  | [weights: Weights, options: MultinomialOptions<D> & { numSamples: number }];

/**
 * Returns `numSamples` indices into `weights`, each as likely as its weight. The weights need not sum to 1, and plain
 * numbers are taken as float32. Without replacement, indices of weight 0 come once the others run out, as in PyTorch.
 *
 * @throws `RangeError` if a weight is negative or not finite, if all are 0, or if there are too few to draw without
 *   replacement.
 * @example
 * ```ts
 * import * as torch from "nprand/torch";
 *
 * torch.manualSeed(42);
 * torch.multinomial([1, 2, 7], 2); // => [2, 1]
 * torch.multinomial([1, 2, 7], 5, true); // => [0, 2, 2, 2, 2]
 * ```
 */
export function multinomial<D extends "int64" | undefined = undefined>(
  weights: FloatArray | readonly number[],
  numSamples: number,
  replacement?: boolean,
  options?: IntegerOptions<D>,
): Integers<D>;
/** Returns `numSamples` indices into `weights`, each as likely as its weight. */
export function multinomial<D extends "int64" | undefined = undefined>(
  ...args: Arguments<FloatArray | readonly number[], D>
): Integers<D>;
/** For each row of `weights`, returns `numSamples` indices into it, each as likely as its weight. */
export function multinomial<D extends "int64" | undefined = undefined>(
  ...args: Arguments<NDArray<FloatArray> | readonly (readonly number[])[], D>
): NDArray<Integers<D>>;
export function multinomial(...args: unknown[]): unknown {
  const { given, draw } = startCall(
    { name: NAME, positional: ["weights", "numSamples", "replacement"], required: 2, keywords: ["dtype"] },
    args,
  );
  const dtype = integerDType(NAME, given.dtype);
  const count = checkCount(NAME, "numSamples", given.numSamples, undefined, 1);
  const replacement = checkBoolean(NAME, "replacement", given.replacement ?? false);
  const { data: weights, shape, isFlat } = toTensor(NAME, "weights", given.weights);
  checkWeights(weights, shape);
  const categories = shape[shape.length - 1];
  if (!replacement && count > categories) {
    throw new RangeError(`${NAME}: numSamples must be <= ${categories} without replacement, got ${count}`);
  }
  const resultShape = [...shape.slice(0, -1), count];
  const picks = allocate(NAME, Float64Array, resultShape, "numSamples");
  const scratch = new Float64Array(categories);
  const drawRow = replacement && count > 1 ? bySearch : byRace;
  const data = draw((stream) => {
    for (let row = 0; row < weights.length / categories; row++) {
      drawRow(
        stream,
        weights.subarray(row * categories, (row + 1) * categories),
        scratch,
        picks.subarray(row * count, (row + 1) * count),
      );
    }
    return asIntegers(picks, dtype);
  });
  return isFlat ? data : { data, shape: resultShape };
}
