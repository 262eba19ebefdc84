import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the log-normal distribution, of density exp(-(log x - μ)² / 2σ²) / (xσ√(2π)) for x > 0.
 *
 * - `mean`: the mean μ of the logarithm.
 * - `sigma`: the standard deviation σ of the logarithm, >= 0.
 *
 * @throws `RangeError` if `sigma` is negative.
 * @example
 * ```ts
 * rng.lognormal(0, 0.5); // => 1.164577709136176
 * ```
 */
export const lognormal: Method = distribution({
  name: "lognormal",
  parameters: [
    ["mean", REAL, 0],
    ["sigma", NON_NEGATIVE, 1],
  ],
  pace: "converging",
});
