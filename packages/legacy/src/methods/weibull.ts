import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the Weibull distribution, with the density a·x^(a−1)·e^(−x^a) on x ≥ 0.
 *
 * - `a`: the shape, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).weibull(2); // => 0.892117990045661
 * ```
 */
export const weibull: Method = distribution({
  name: "weibull",
  parameters: [["a", NON_NEGATIVE]],
});
