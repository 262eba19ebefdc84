import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the chi-square distribution, of density x^(k/2-1)·exp(-x/2) / (2^(k/2)·Γ(k/2)) for x > 0.
 *
 * - `df`: the degrees of freedom k, > 0.
 *
 * @throws `RangeError` if `df` is not positive.
 * @example
 * ```ts
 * rng.chisquare(4); // => 4.183634540999899
 * ```
 */
export const chisquare: Method = distribution({
  name: "chisquare",
  parameters: [["df", POSITIVE]],
});
