import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from Student's t distribution, with a density proportional to (1 + x²/df)^(−(df+1)/2).
 *
 * - `df`: the degrees of freedom, > 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).standardT(5); // => 1.6637059546931376
 * ```
 */
export const standardT: Method = distribution({
  name: "standardT",
  parameters: [["df", POSITIVE]],
});
