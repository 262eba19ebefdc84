import { elementwise, INTEGER_DTYPES, integersMethod, type Method } from "@nprand/core/internal";
import { kernels } from "../kernels.js";
import { withQuickIntegers } from "../sampling/quick-integers.js";

const general = integersMethod(kernels, {
  name: "integers",
  positional: ["low", "high", "size", "dtype", "endpoint"],
  required: 1,
  keywords: ["out"],
  defaults: { endpoint: false },
  ...elementwise("int64", ["low", "high"], INTEGER_DTYPES),
  whole: ["low", "high"],
  pace: "bounded",
});

/**
 * Draws integers uniformly from [low, high), each with the mass 1 / (high - low).
 *
 * - `low`: the least value; or, without `high`, the bound of a range that starts at 0.
 * - `high`: one above the greatest value.
 * - `dtype`: `"int8"` to `"uint64"`, or `"bool"`. Without it the values are those of `"int64"`, as
 *   `number`s.
 * - `endpoint`: whether `high` itself may be drawn.
 *
 * @throws `RangeError` if the range is empty or exceeds the `dtype`, or ±2^53 without one.
 * @throws `TypeError` if a bound is not an integer.
 * @example
 * ```ts
 * rng.integers(1, 6, { size: 4, endpoint: true }); // => [1, 5, 4, 3]
 * ```
 */
export const integers: Method = withQuickIntegers(general);
