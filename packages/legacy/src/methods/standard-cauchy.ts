import type { Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the standard Cauchy distribution, with the density 1 / (π·(1 + x²)).
 *
 * @example
 * ```ts
 * new RandomState(0).standardCauchy(); // => 4.40839827218306
 * ```
 */
export const standardCauchy: Method = distribution({
  name: "standardCauchy",
  parameters: [],
});
