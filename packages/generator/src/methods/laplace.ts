import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the Laplace (double exponential) distribution, of density exp(-|x - μ|/β) / 2β.
 *
 * - `loc`: the location μ.
 * - `scale`: the scale β, >= 0.
 *
 * @throws `RangeError` if `scale` is negative.
 * @example
 * ```ts
 * rng.laplace(0, 2); // => 1.5877572852834136
 * ```
 */
export const laplace: Method = distribution({
  name: "laplace",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
  pace: "converging",
});
