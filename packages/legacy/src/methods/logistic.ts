import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the logistic distribution, with the density e^(−z) / (scale·(1 + e^(−z))²), where z = (x − loc) / scale.
 *
 * - `loc`: the centre.
 * - `scale`: the spread, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).logistic(1, 2); // => 1.3917558231429745
 * ```
 */
export const logistic: Method = distribution({
  name: "logistic",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
});
