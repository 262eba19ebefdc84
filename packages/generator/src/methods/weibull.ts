import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the Weibull distribution with scale 1, of density a·x^(a-1)·exp(-x^a) for x >= 0.
 *
 * - `a`: the shape, >= 0.
 *
 * @throws `RangeError` if `a` is negative.
 * @example
 * ```ts
 * rng.weibull(1.5); // => 1.794656893050126
 * ```
 */
export const weibull: Method = distribution({
  name: "weibull",
  parameters: [["a", NON_NEGATIVE]],
  // The shape 0 draws nothing.
  pace: (a) => (a === 0 ? undefined : "converging"),
});
