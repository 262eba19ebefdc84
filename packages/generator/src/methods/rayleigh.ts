import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the Rayleigh distribution, of density x·exp(-x² / 2σ²) / σ² for x >= 0.
 *
 * - `scale`: the mode σ, >= 0.
 *
 * @throws `RangeError` if `scale` is negative.
 * @example
 * ```ts
 * rng.rayleigh(2); // => 4.385620689449551
 * ```
 */
export const rayleigh: Method = distribution({
  name: "rayleigh",
  parameters: [["scale", NON_NEGATIVE, 1]],
  pace: "converging",
});
