import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the logistic distribution, of density exp(-z) / (β·(1 + exp(-z))²) with z = (x - μ)/β.
 *
 * - `loc`: the location μ.
 * - `scale`: the scale β, >= 0.
 *
 * @throws `RangeError` if `scale` is negative.
 * @example
 * ```ts
 * rng.logistic(0, 2); // => 2.4615712627710136
 * ```
 */
export const logistic: Method = distribution({
  name: "logistic",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
  pace: "converging",
});
