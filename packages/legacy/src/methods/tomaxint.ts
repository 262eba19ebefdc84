import { kernelMethod, planResult, type Method } from "@nprand/core/internal";
import { kernels } from "../kernels.js";

/**
 * Draws integers from 0 to 2^63 − 1, as `bigint`s.
 *
 * @example
 * ```ts
 * new RandomState(0).tomaxint(); // => 5061911111874532631n
 * ```
 */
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
  ([size, out]) => {
    const result = planResult("tomaxint", [], { size, out }, "int64");
    return { job: { kernel: "tomaxint", operands: [], shape: result.shape, dtype: "int64" }, result };
  },
);
