import { NON_NEGATIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the gamma distribution with scale 1, of density x^(k-1)·exp(-x) / Γ(k) for x > 0.
 *
 * - `shape`: the shape k, >= 0.
 *
 * @throws `RangeError` if `shape` is negative.
 * @example
 * ```ts
 * rng.standardGamma(3); // => 3.1958601222100373
 * ```
 */
export const standardGamma: Method = distribution({
  name: "standardGamma",
  parameters: [["shape", NON_NEGATIVE]],
  float32: true,
  afterSize: ["dtype", "out"],
});
