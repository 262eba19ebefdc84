import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the exponential distribution, with the density e^(−x/scale) / scale on x ≥ 0.
 *
 * - `scale`: the mean, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).exponential(2); // => 1.59174901632622
 * ```
 */
export const exponential: Method = distribution({
  name: "exponential",
  parameters: [["scale", NON_NEGATIVE, 1]],
});
