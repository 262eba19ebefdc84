import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the normal distribution, of density exp(-(x - μ)² / 2σ²) / (σ√(2π)). With `dtype: "float32"`,
 * which NumPy lacks here, it is `loc + scale * z` in float32, for a float32 standard normal `z`.
 *
 * - `loc`: the mean μ.
 * - `scale`: the standard deviation σ, >= 0.
 *
 * @throws `RangeError` if `scale` is negative.
 * @example
 * ```ts
 * rng.normal(10, 2, 2); // => [10.609434159508863, 7.920031787519009]
 * ```
 */
export const normal: Method = distribution({
  name: "normal",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
  float32: true,
  pace: "converging",
});
