import type { NDArray } from "@nprand/core";
import { kernelMethod, planResult, type Method, type NDArrayLike, type Size } from "@nprand/core/internal";
import { kernels } from "../kernels.js";

type Length = number | bigint;

export interface Tomaxint {
  (size?: null | { size?: null }): bigint;
  (size: Length | { size: Length }): BigInt64Array<ArrayBuffer>;
  (size: readonly Length[] | { size: readonly Length[] }): NDArray<BigInt64Array<ArrayBuffer>>;
  <Out extends BigInt64Array | NDArrayLike<BigInt64Array>>(keywords: { size?: Size | null; out: Out }): Out;
}

export interface TomaxintMethod {
  /**
   * Draws integers from 0 to 2^63 − 1, as `bigint`s.
   *
   * @example
   * ```ts
   * new RandomState(0).tomaxint(); // => 5061911111874532631n
   * ```
   */
  tomaxint: Tomaxint;
}

export const tomaxint: Method = kernelMethod(
  kernels,
  {
    name: "tomaxint",
    positional: ["size"],
    required: 0,
    keywords: ["out"],
    result: "int64",
    divisible: true,
  },
  (args) => {
    const result = planResult("tomaxint", [], args, "int64");
    return { job: { kernel: "tomaxint", operands: [], shape: result.shape, dtype: "int64" }, result };
  },
);
