import type { NDArray } from "@nprand/core";
import {
  allocateLike,
  checkAxis,
  checkCount,
  copyInto,
  method,
  readSequence,
  take,
  type DataOf,
  type Method,
  type Population,
} from "@nprand/core/internal";
import { shuffledRange, shuffleSlices } from "../indices.js";
import { kernels } from "../kernels.js";

const name = "permutation";

export interface PermutationMethod {
  /**
   * Returns the integers below `x` in a random order, or a shuffled copy of an array. An `NDArray` is shuffled along its
   * first axis.
   *
   * @example
   * ```ts
   * new RandomState(0).permutation(5); // => [2, 0, 1, 3, 4]
   * ```
   */
  permutation: <X extends Population>(
    x: X | { x: X },
  ) => X extends { shape: unknown } ? NDArray<DataOf<X>> : DataOf<X>;
}

export const permutation: Method = method(
  { name, positional: ["x"], required: 1, result: "items" },
  (stream, { x }) => {
    if (typeof x === "number" || typeof x === "bigint") {
      const length = checkCount(name, "x", x);
      return kernels.run(name, stream, (machine) => shuffledRange(name, "x", machine, length));
    }
    const sequence = readSequence(name, "x", x, "an integer or an array");
    const { data, shape } = sequence;
    if (shape.length === 0)
      throw new RangeError(`${name}: x must have at least one dimension, got the shape []`);
    const result = allocateLike(name, data, shape, "x");
    kernels.run(name, stream, (machine) => {
      if (data.length === 0) {
        // NumPy shuffles the indices of the rows, and so draws even if they are empty.
        shuffleSlices(machine, result, checkCount(name, "x.shape[0]", shape[0], 2 ** 32), 0);
      } else if (shape.length > 1) {
        take(data, checkAxis(name, sequence, 0), shuffledRange(name, "x", machine, shape[0]), result);
      } else {
        copyInto(result, data);
        shuffleSlices(machine, result, result.length);
      }
    });
    return sequence.isNDArray ? { data: result, shape } : result;
  },
);
