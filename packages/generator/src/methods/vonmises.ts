import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws an angle in [-π, π] from the von Mises distribution, of density exp(κ·cos(x - μ)) / (2π·I₀(κ)). The
 * values are within 1e-10 of NumPy's. It warns where κ > 1e6 and μ is so far out that the angle is not
 * wrapped into range.
 *
 * - `mu`: the mode μ.
 * - `kappa`: the concentration κ, >= 0.
 *
 * @throws `RangeError` if `kappa` is negative.
 * @example
 * ```ts
 * rng.vonmises(0, 4).toFixed(9); // => "-0.101715220"
 * ```
 */
export const vonmises: Method = distribution({
  name: "vonmises",
  parameters: [
    ["mu", REAL],
    ["kappa", NON_NEGATIVE],
  ],
  // NumPy wraps by one turn at most, and no normal lies 14 deviations out.
  caution: (mu, kappa) =>
    kappa > 1e6 && Math.abs(mu) + 14 / Math.sqrt(kappa) > 3 * Math.PI
      ? `mu is too far out for kappa above 1e6, at mu ${mu} and kappa ${kappa}`
      : undefined,
});
