import { rule, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/** Ten standard deviations below 2^63. */
export const POISSON_MAX = 9.223372006484771e18;
/** From here the terms of the rejection test, about lam·log(lam), are rounded by a half or more. */
export const POISSON_TRUSTED = 1e14;

/**
 * Draws from the Poisson distribution, of mass λ^k·exp(-λ) / k! for k >= 0. It warns from `lam` 1e14, where
 * rounding changes the spread.
 *
 * - `lam`: the mean λ, from 0 to about 9.2e18.
 *
 * @throws `RangeError` if `lam` is out of range or NaN.
 * @example
 * ```ts
 * rng.poisson(3, 4); // => [4, 4, 5, 1]
 * ```
 */
export const poisson: Method = distribution({
  name: "poisson",
  parameters: [["lam", rule(`>= 0 and <= ${POISSON_MAX}`, 0, POISSON_MAX), 1]],
  discrete: true,
  caution: (lam) => (lam >= POISSON_TRUSTED ? `lam is too large, at ${lam}` : undefined),
});
