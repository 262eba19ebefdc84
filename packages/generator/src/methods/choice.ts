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
  withPlainChoice,
  type Machine,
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

function indicesOf(machine: Machine, { population, size, replace, shuffle, weights }: Sample): Float64Array {
  const indices = resultToOverwrite<Float64Array>("choice", { shape: size, dtype: "float64", form: "flat" });
  if (weights) (replace ? drawWeightedIndices : drawDistinctWeightedIndices)(machine, weights, indices);
  else if (replace) drawIndices(machine, population, indices);
  else drawDistinctIndices(machine, population, indices, shuffle);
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
  (stream, args) => {
    const size = args.size === undefined ? [] : checkSize("choice", args.size);
    if (typeof args.a === "number" || typeof args.a === "bigint") {
      checkInteger("choice", "axis", args.axis);
      const sample = checkSample(args, checkCount("choice", "a", args.a), size);
      const plan = { shape: size, form: formOf(size, args.size) };
      return kernels.run("choice", stream, (machine) => present(plan, indicesOf(machine, sample)));
    }
    const a = readSequence("choice", "a", args.a, "an integer or an array");
    const axis = checkAxis("choice", a, args.axis);
    const shape = [...a.shape.slice(0, axis.index), ...size, ...a.shape.slice(axis.index + 1)];
    const sample = checkSample(args, axis.length, size);
    const data = allocateLike("choice", a.data, shape);
    return kernels.run("choice", stream, (machine) => {
      if (sample.replace && !sample.weights && a.shape.length === 1 && axis.length <= 2 ** 32)
        drawItems(machine, a.data, elementCount(shape), data);
      else take(a.data, axis, indicesOf(machine, sample), data);
      return present({ shape, form: formOf(shape, args.size) }, data);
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
export const choice: Method = withPlainChoice(general, integers);
