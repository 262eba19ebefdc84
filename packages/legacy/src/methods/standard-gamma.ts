import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the gamma distribution with scale 1, whose density is x^(shape−1)·e^(−x) / Γ(shape) on x > 0.
 *
 * - `shape`: the shape, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).standardGamma(2); // => 5.138829576340244
 * ```
 */
export const standardGamma: Method = distribution({
  name: "standardGamma",
  parameters: [["shape", NON_NEGATIVE]],
});
