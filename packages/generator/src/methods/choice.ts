import {
  allocateLike,
  checkAxis,
  checkBoolean,
  checkCount,
  checkInteger,
  checkSize,
  checkWeights,
  elementCount,
  formOf,
  method,
  present,
  readSequence,
  resultToOverwrite,
  show,
  take,
  withOneChoice,
  type Instance,
  type Method,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";
import { drawDistinctIndices, drawIndices, drawItems } from "../sampling/unweighted.js";
import { drawDistinctWeightedIndices, drawWeightedIndices } from "../sampling/weighted.js";
import { integers } from "./integers.js";

interface Sample {
  population: number;
  size: number[];
  replace: boolean;
  shuffle: boolean;
  weights?: Float64Array;
}

function checkSample(args: Record<string, unknown>, population: number, size: number[]): Sample {
  const replace = checkBoolean("choice", "replace", args.replace);
  const shuffle = checkBoolean("choice", "shuffle", args.shuffle);
  const count = elementCount(size);
  if (population === 0 && count > 0) {
    throw new RangeError(`choice: a must have an item to draw, got ${show(args.a)}`);
  }
  const weights = args.p === undefined ? undefined : checkWeights("choice", args.p, population);
  if (!replace && count > population) {
    throw new RangeError(
      `choice: size must be at most the ${population} items of a without replacement, got ${count}`,
    );
  }
  const possible = weights && !replace ? weights.reduce((sum, weight) => sum + Number(weight > 0), 0) : count;
  if (possible < count) {
    throw new RangeError(
      `choice: p must have ${count} values above 0 to draw as many without replacement, got ${possible}`,
    );
  }
  return { population, size, replace, shuffle, weights };
}

function indicesOf(
  instance: Instance,
  { population, size, replace, shuffle, weights }: Sample,
): Float64Array {
  const indices = resultToOverwrite<Float64Array>("choice", { shape: size, dtype: "float64", form: "flat" });
  if (weights) (replace ? drawWeightedIndices : drawDistinctWeightedIndices)(instance, weights, indices);
  else if (replace) drawIndices(instance, population, indices);
  else drawDistinctIndices(instance, population, indices, shuffle);
  return indices;
}

const general = method(
  {
    name: "choice",
    positional: ["a", "size", "replace", "p", "axis", "shuffle"],
    required: 1,
    defaults: { replace: true, axis: 0, shuffle: true },
    result: "items",
    ranks: { p: 1 },
    divisible: ({ replace, axis }) => replace === true && axis === 0,
  },
  (stream, [given, givenSize, replace, p, givenAxis, shuffle]) => {
    const args = { a: given, replace, p, shuffle };
    const size = givenSize === undefined ? [] : checkSize("choice", givenSize);
    if (typeof given === "number" || typeof given === "bigint") {
      checkInteger("choice", "axis", givenAxis);
      const sample = checkSample(args, checkCount("choice", "a", given), size);
      const plan = { shape: size, form: formOf(size, givenSize) };
      return kernels.run("choice", stream, (instance) => present(plan, indicesOf(instance, sample)));
    }
    const a = readSequence("choice", "a", given, "an integer or an array");
    const axis = checkAxis("choice", a, givenAxis);
    const shape = a.isNDArray
      ? [...a.shape.slice(0, axis.index), ...size, ...a.shape.slice(axis.index + 1)]
      : size;
    const sample = checkSample(args, axis.length, size);
    const data = allocateLike("choice", a.data, shape);
    return kernels.run("choice", stream, (instance) => {
      if (sample.replace && !sample.weights && a.shape.length === 1 && axis.length <= 2 ** 32)
        drawItems(instance, a.data, elementCount(shape), data);
      else take(a.data, axis, indicesOf(instance, sample), data);
      return present({ shape, form: formOf(shape, givenSize) }, data);
    });
  },
);

/**
 * Draws items of `a`.
 *
 * - `a`: an array, a typed array or an `NDArray`; or an integer n, for the numbers from 0 to n - 1.
 * - `replace`: whether an item may be drawn again.
 * - `p`: the probability of each item; they sum to 1. Without it all are equal. For many calls with the same
 *   weights, or weights with another sum, see `prepareChoice`.
 * - `axis`: the axis of an `NDArray` whose slices are the items.
 * - `shuffle`: `false` leaves a sample without replacement in an order that is not random, and is quicker.
 *
 * @throws `RangeError` if there are too few items for `size`, or `p` is not a distribution over them.
 * @example
 * ```ts
 * rng.choice(["a", "b", "c"], { p: [0.5, 0.3, 0.2] }); // => "b"
 * rng.choice(100, 3, false); // => [43, 64, 99]
 * ```
 */
export const choice: Method = withOneChoice(general, integers);
