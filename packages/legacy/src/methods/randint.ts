import {
  elementwise,
  INTEGER_DTYPES,
  kernelMethod,
  planIntegers,
  withPlainIntegers,
  type Distribution,
  type IntegerDType,
  type Method,
} from "@nprand/core/internal";
import { kernels } from "../kernels.js";

const general = kernelMethod(
  kernels,
  {
    name: "randint",
    positional: ["low", "high", "size", "dtype"],
    required: 1,
    keywords: ["out"],
    ...elementwise("int64", ["low", "high"], INTEGER_DTYPES),
    whole: ["low", "high"],
  },
  (args) => planIntegers("randint", "randint", args),
);

export interface RandintMethod {
  /**
   * Draws integers from `low` up to but not including `high`, each as likely as another. With one bound, they are from 0
   * up to that. The values are those of NumPy where its default integer has 64 bits.
   *
   * - `dtype`: gives a typed array of its own, and another stream if it has fewer than 32 bits.
   *
   * @throws `RangeError` if `high` is not above `low`, or a bound does not fit the dtype, or ±2^53 without one.
   * @example
   * ```ts
   * new RandomState(0).randint(0, 10, 5); // => [5, 0, 3, 3, 7]
   * ```
   */
  randint: Distribution<["low", "high?"], IntegerDType, ["dtype"]>;
}

export const randint: Method = withPlainIntegers(kernels, general);
