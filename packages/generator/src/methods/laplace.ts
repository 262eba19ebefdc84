import { NON_NEGATIVE, REAL, type Distribution, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

export interface LaplaceMethod {
  /**
   * Draws from the Laplace (double exponential) distribution, of density exp(-|x - μ|/β) / 2β.
   *
   * - `loc = 0`: the location μ.
   * - `scale = 1`: the scale β, >= 0.
   *
   * @throws `RangeError` if `scale` is negative.
   * @example
   * ```ts
   * rng.laplace(0, 2); // => 1.5877572852834136
   * ```
   */
  laplace: Distribution<["loc?", "scale?"]>;
}

export const laplace: Method = distribution({
  name: "laplace",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
  pace: "converging",
});
