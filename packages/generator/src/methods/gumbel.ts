import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the Gumbel distribution of maxima, of density exp(-z - exp(-z)) / β with z = (x - μ)/β.
 *
 * - `loc`: the location μ.
 * - `scale`: the scale β, >= 0.
 *
 * @throws `RangeError` if `scale` is negative.
 * @example
 * ```ts
 * rng.gumbel(0, 2); // => -0.7935560666001952
 * ```
 */
export const gumbel: Method = distribution({
  name: "gumbel",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
  pace: "converging",
});
