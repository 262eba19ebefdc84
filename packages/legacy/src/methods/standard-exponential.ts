import type { Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the exponential distribution with mean 1, whose density is e^(−x) on x ≥ 0.
 *
 * @example
 * ```ts
 * new RandomState(0).standardExponential(); // => 0.79587450816311
 * ```
 */
export const standardExponential: Method = distribution({
  name: "standardExponential",
  parameters: [],
});
