import { rule, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the Zipf (zeta) distribution, of mass k^(-a) / ζ(a) for k >= 1, cut off at 2^63 as in NumPy.
 *
 * - `a`: the exponent, > 1.
 *
 * @throws `RangeError` if `a` is not above 1.
 * @example
 * ```ts
 * rng.zipf(2, 4); // => [4, 1, 1, 1]
 * ```
 */
export const zipf: Method = distribution({
  name: "zipf",
  parameters: [["a", rule("> 1", 1.0000000000000002, Infinity)]],
  discrete: true,
});
