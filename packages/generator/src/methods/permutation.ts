import {
  allocate,
  allocateLike,
  checkAxis,
  checkCount,
  copyInto,
  method,
  readSequence,
  type CopyOf,
  type Method,
  type Population,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";
import { shuffleSlices } from "../sampling/shuffling.js";

export interface PermutationMethod {
  /**
   * Returns a copy of `x` in a uniformly random order.
   *
   * - `x`: an array, a typed array or an `NDArray`; or an integer n, for the numbers from 0 to n - 1.
   * - `axis = 0`: the axis of an `NDArray` whose slices move.
   *
   * @throws `RangeError` if `x` is negative or lacks the axis.
   * @example
   * ```ts
   * rng.permutation(5); // => [4, 2, 3, 1, 0]
   * ```
   */
  permutation<X extends Population>(x: X, axis?: number | null | { axis?: number | null }): CopyOf<X>;
  permutation<X extends Population>(keywords: { x: X; axis?: number | null }): CopyOf<X>;
}

function range(length: number): Float64Array {
  const items = allocate("permutation", Float64Array, [length], "x");
  for (let i = 0; i < items.length; i++) items[i] = i;
  return items;
}

export const permutation: Method = method(
  { name: "permutation", positional: ["x", "axis"], required: 1, defaults: { axis: 0 }, result: "items" },
  (stream, args) => {
    const isCount = typeof args.x === "number" || typeof args.x === "bigint";
    const given = isCount ? range(checkCount("permutation", "x", args.x)) : args.x;
    const x = readSequence("permutation", "x", given, "an integer or an array");
    const { outer, length, inner } = checkAxis("permutation", x, args.axis);
    const data = isCount ? x.data : allocateLike("permutation", x.data, x.shape, "x");
    if (!isCount) copyInto(data, x.data);
    // NumPy shuffles the indices of the axis, and so draws even if the slices are empty.
    checkCount("permutation", "the length of x", length, 2 ** 32);
    kernels.run("permutation", stream, (machine) =>
      shuffleSlices(machine, data, data.length && outer, length, inner),
    );
    return x.isNDArray ? { data, shape: x.shape } : data;
  },
);
