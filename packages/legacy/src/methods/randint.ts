import { elementwise, INTEGER_DTYPES, integersMethod, type Method } from "@nprand/core/internal";
import { kernels } from "../kernels.js";
import { withQuickRandint } from "../quick-randint.js";

const general = integersMethod(kernels, {
  name: "randint",
  positional: ["low", "high", "size", "dtype"],
  required: 1,
  keywords: ["out"],
  ...elementwise("int64", ["low", "high"], INTEGER_DTYPES),
  whole: ["low", "high"],
});

/**
 * Draws integers from `low` up to but not including `high`, each as likely as another. With one bound, they are from 0
 * up to that. The values are those of NumPy where its default integer has 64 bits.
 *
 * - `low`: the least value; or, without `high`, the bound of a range that starts at 0.
 * - `high`: one above the greatest value.
 * - `dtype`: `"int8"` to `"uint64"`, or `"bool"`. One of fewer than 32 bits gives other values. Without it the values
 *   are those of `"int64"`, as `number`s.
 *
 * @throws `RangeError` if `high` is not above `low`, or a bound does not fit the dtype, or ±2^53 without one.
 * @example
 * ```ts
 * new RandomState(0).randint(0, 10, 5); // => [5, 0, 3, 3, 7]
 * ```
 */
export const randint: Method = withQuickRandint(general);
