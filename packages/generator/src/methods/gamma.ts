import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the gamma distribution, of density x^(k-1)·exp(-x/θ) / (θ^k·Γ(k)) for x > 0.
 *
 * - `shape`: the shape k, >= 0.
 * - `scale`: the scale θ, which is one over the rate, >= 0.
 *
 * @throws `RangeError` if a parameter is negative.
 * @example
 * ```ts
 * rng.gamma(2, 3); // => 6.275451811499848
 * ```
 */
export const gamma: Method = distribution({
  name: "gamma",
  parameters: [
    ["shape", NON_NEGATIVE],
    ["scale", NON_NEGATIVE, 1],
  ],
});
