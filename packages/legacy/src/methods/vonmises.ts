import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws an angle in [−π, π] from the von Mises distribution, with a density proportional to e^(kappa·cos(x − mu)).
 * Where `kappa` is so large that NumPy never returns, from about 2^53, the result is `mu`.
 *
 * - `mu`: the mode.
 * - `kappa`: the concentration, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).vonmises(0, 4); // => 0.5664411022373059
 * ```
 */
export const vonmises: Method = distribution({
  name: "vonmises",
  parameters: [
    ["mu", REAL],
    ["kappa", NON_NEGATIVE],
  ],
  // A last bit of the cosine moves a value by up to 10^-14·√kappa.
  caution: (_mu, kappa) => (kappa >= 5e7 ? `kappa is as large as ${kappa}` : undefined),
  cautionEffect: "the values may be over 1e-10 from NumPy's, and may leave its stream",
});
