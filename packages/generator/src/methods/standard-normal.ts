import type { Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the normal distribution with mean 0 and variance 1, of density exp(-x²/2) / √(2π).
 *
 * @example
 * ```ts
 * rng.standardNormal(2); // => [0.30471707975443135, -1.0399841062404955]
 * ```
 */
export const standardNormal: Method = distribution({
  name: "standardNormal",
  parameters: [],
  float32: true,
  afterSize: ["dtype", "out"],
  pace: "converging",
});
