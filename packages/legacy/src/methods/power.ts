import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the power distribution, with the density a·x^(a−1) on [0, 1].
 *
 * - `a`: the shape, > 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).power(3); // => 0.8187316819035433
 * ```
 */
export const power: Method = distribution({
  name: "power",
  parameters: [["a", POSITIVE]],
});
