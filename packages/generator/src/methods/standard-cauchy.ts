import type { Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the Cauchy distribution, of density 1 / (π·(1 + x²)).
 *
 * @example
 * ```ts
 * rng.standardCauchy(); // => -0.2930016698581793
 * ```
 */
export const standardCauchy: Method = distribution({
  name: "standardCauchy",
  parameters: [],
});
