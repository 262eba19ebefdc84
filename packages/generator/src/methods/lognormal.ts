import { NON_NEGATIVE, REAL, type Distribution, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

export interface LognormalMethod {
  /**
   * Draws from the log-normal distribution, of density exp(-(log x - μ)² / 2σ²) / (xσ√(2π)) for x > 0.
   *
   * - `mean = 0`: the mean μ of the logarithm.
   * - `sigma = 1`: the standard deviation σ of the logarithm, >= 0.
   *
   * @throws `RangeError` if `sigma` is negative.
   * @example
   * ```ts
   * rng.lognormal(0, 0.5); // => 1.164577709136176
   * ```
   */
  lognormal: Distribution<["mean?", "sigma?"]>;
}

export const lognormal: Method = distribution({
  name: "lognormal",
  parameters: [
    ["mean", REAL, 0],
    ["sigma", NON_NEGATIVE, 1],
  ],
  pace: "converging",
});
