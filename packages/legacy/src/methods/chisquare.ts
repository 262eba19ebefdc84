import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the chi-square distribution, with a density on x > 0 proportional to x^(df/2−1)·e^(−x/2).
 *
 * - `df`: the degrees of freedom, > 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).chisquare(3); // => 8.595176347917409
 * ```
 */
export const chisquare: Method = distribution({
  name: "chisquare",
  parameters: [["df", POSITIVE]],
});
