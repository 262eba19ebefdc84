import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the Wald (inverse Gaussian) distribution, with a density on x > 0 proportional to x^(−3/2)·e^(−scale·(x −
 * mean)² / (2·mean²·x)).
 *
 * - `mean`: the mean, > 0.
 * - `scale`: the shape, > 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).wald(1, 3); // => 0.3757171923532121
 * ```
 */
export const wald: Method = distribution({
  name: "wald",
  parameters: [
    ["mean", POSITIVE],
    ["scale", POSITIVE],
  ],
  caution(mean, scale) {
    if (mean / scale >= 1e7) return `mean is ${mean / scale} times scale`;
    const extreme = mean > 1e150 || mean < 1e-150 || mean * scale > 1e300;
    return extreme ? `products of mean ${mean} and scale ${scale} are out of range` : undefined;
  },
});
