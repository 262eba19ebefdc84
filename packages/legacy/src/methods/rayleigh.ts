import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the Rayleigh distribution, with the density x·e^(−x² / (2·scale²)) / scale² on x ≥ 0.
 *
 * - `scale`: the mode, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).rayleigh(2); // => 2.523290721519199
 * ```
 */
export const rayleigh: Method = distribution({
  name: "rayleigh",
  parameters: [["scale", NON_NEGATIVE, 1]],
});
