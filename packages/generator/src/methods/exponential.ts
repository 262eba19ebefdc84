import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the exponential distribution, of density exp(-x/β) / β for x >= 0. With `dtype: "float32"`,
 * which NumPy lacks here, it is `scale * z` in float32, for a float32 standard exponential `z`.
 *
 * - `scale`: the mean β, which is one over the rate, >= 0.
 *
 * @throws `RangeError` if `scale` is negative.
 * @example
 * ```ts
 * rng.exponential(5); // => 12.021043019829973
 * ```
 */
export const exponential: Method = distribution({
  name: "exponential",
  parameters: [["scale", NON_NEGATIVE, 1]],
  float32: true,
  pace: "converging",
});
