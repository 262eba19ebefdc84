import {
  allocateLike,
  checkAxis,
  checkCount,
  checkMovable,
  copyInto,
  method,
  readSequence,
  type CopyOf,
  type Method,
  type Population,
} from "@nprand/core/internal";
import { shuffledRange, shuffleSlices } from "../sampling/shuffling.js";

export interface PermutationMethod {
  /**
   * Returns a copy of `x` in a uniformly random order.
   *
   * - `x`: an array, a typed array or an `NDArray`; or an integer n, for the numbers from 0 to n - 1.
   * - `axis = 0`: the axis of an `NDArray` whose slices move.
   *
   * @returns A new array of the kind and shape of `x`; for an integer, a `Float64Array`.
   * @throws `RangeError` if `x` is negative or lacks the axis.
   * @example
   * ```ts
   * rng.permutation(5); // => [4, 2, 3, 1, 0]
   * ```
   */
  permutation<X extends Population>(
    x:
      | X
      | {
          /** The items; or an integer n, for the numbers from 0 to n - 1. */
          x: X;
          /**
           * The axis of an `NDArray` whose slices move. By default 0.
           */
          axis?: number | null;
        },
    axis?:
      | number
      | null
      | {
          /** The axis of an `NDArray` whose slices move. By default 0. */
          axis?: number | null;
        },
  ): CopyOf<X>;
}

export const permutation: Method = method(
  { name: "permutation", positional: ["x", "axis"], required: 1, defaults: { axis: 0 }, result: "items" },
  (stream, [givenX, axis]) => {
    if (typeof givenX === "number" || typeof givenX === "bigint") {
      const length = checkCount("permutation", "x", givenX);
      checkAxis("permutation", { shape: [length], isNDArray: false }, axis);
      return shuffledRange(stream, length);
    }
    const x = readSequence("permutation", "x", givenX, "an integer or an array");
    const { outer, length, inner } = checkAxis("permutation", x, axis);
    checkMovable("permutation", "x", x.data, length);
    const data = allocateLike("permutation", x.data, x.shape, "x");
    copyInto(data, x.data);
    // NumPy shuffles the indices of the axis, and so draws even if the slices are empty.
    shuffleSlices("permutation", stream, data, data.length && outer, length, inner);
    return x.isNDArray ? { data, shape: x.shape } : data;
  },
);
