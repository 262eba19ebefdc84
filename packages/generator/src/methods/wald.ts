import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the Wald (inverse Gaussian) distribution, of density √(λ / 2πx³)·exp(-λ(x - μ)² / 2μ²x) for x
 * > 0. It warns where `mean / scale` reaches 1e14 and rounding spoils the small values.
 *
 * - `mean`: the mean μ, > 0.
 * - `scale`: the shape λ, > 0.
 *
 * @throws `RangeError` if a parameter is not positive.
 * @example
 * ```ts
 * rng.wald(3, 2); // => 2.069990769639344
 * ```
 */
export const wald: Method = distribution({
  name: "wald",
  parameters: [
    ["mean", POSITIVE],
    ["scale", POSITIVE],
  ],
  caution(mean, scale) {
    if (mean / scale >= 1e14) return `mean / scale is too large, at mean ${mean} and scale ${scale}`;
    if (mean > 1.3e154 || mean < 1e-154) return `the square of mean is out of range, at ${mean}`;
    return scale > 4e307 ? `4 * scale overflows, at ${scale}` : undefined;
  },
});
