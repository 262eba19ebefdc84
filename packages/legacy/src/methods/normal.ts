import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { withCachedNormal } from "../cached-normal.js";
import { distribution } from "../distribution.js";

/**
 * Draws from the normal distribution, with the density e^(−z²/2) / (scale·√(2π)), where z = (x − loc) / scale.
 *
 * - `loc`: the mean.
 * - `scale`: the standard deviation, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).normal(10, 2); // => 13.528104691935328
 * ```
 */
export const normal: Method = withCachedNormal(
  distribution({
    name: "normal",
    parameters: [
      ["loc", REAL, 0],
      ["scale", NON_NEGATIVE, 1],
    ],
  }),
  2,
);
