import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the gamma distribution, with a density on x > 0 proportional to x^(shape−1)·e^(−x/scale).
 *
 * - `shape`: the shape, >= 0.
 * - `scale`: the scale, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).gamma(2, 3); // => 15.416488729020733
 * ```
 */
export const gamma: Method = distribution({
  name: "gamma",
  parameters: [
    ["shape", NON_NEGATIVE],
    ["scale", NON_NEGATIVE, 1],
  ],
});
