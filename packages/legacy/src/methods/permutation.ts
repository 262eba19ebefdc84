import {
  allocateLike,
  checkCount,
  checkMovable,
  method,
  readSequence,
  type CopyOf,
  type Method,
  type Population,
  type WordStream,
} from "@nprand/core/internal";
import { copyItems, pickRows } from "../items.js";
import { kernels } from "../kernels.js";
import { shuffledRange, shuffleRows, withShuffledRange } from "../shuffling.js";

const name = "permutation";

export interface PermutationMethod {
  /**
   * Returns the integers below `x` in a random order, or a shuffled copy of an array. An `NDArray` is shuffled along its
   * first axis.
   *
   * - `x`: an array, a typed array or an `NDArray`; or an integer n, for the numbers from 0 to n - 1.
   *
   * @returns A new array of the kind and shape of `x`; for an integer, a `Float64Array`.
   * @example
   * ```ts
   * new RandomState(0).permutation(5); // => [2, 0, 1, 3, 4]
   * ```
   */
  permutation<X extends Population>(
    x:
      | X
      | {
          /** The items; or an integer n, for the numbers from 0 to n - 1. */
          x: X;
        },
  ): CopyOf<X>;
}

function ofRange(stream: WordStream, x: number | bigint): Float64Array {
  const length = checkCount(name, "x", x);
  return kernels.run(name, stream, (instance) => shuffledRange(name, "x", instance, length, length));
}

export const permutation: Method = method(
  { name, positional: ["x"], required: 1, result: "items" },
  (stream, [x]) => {
    if (typeof x === "number" || typeof x === "bigint") return ofRange(stream, x);
    const { data, shape, isNDArray } = readSequence(name, "x", x, "an integer or an array");
    if (shape.length === 0)
      throw new RangeError(`${name}: x must have at least one dimension, got the shape []`);
    const rows = shape[0];
    checkMovable(name, "x", data, rows);
    const result = allocateLike(name, data, shape, "x");
    if (data.length > rows) {
      kernels.run(name, stream, (instance) =>
        withShuffledRange(name, "x", instance, rows, (order) => pickRows(data, rows, order, result)),
      );
    } else {
      // NumPy shuffles the indices of the rows, and so draws even if they are empty.
      copyItems(data, result);
      shuffleRows(name, stream, result, rows);
    }
    return isNDArray ? { data: result, shape } : result;
  },
);
