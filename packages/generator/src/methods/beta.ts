import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws from the beta distribution, of density x^(a-1)·(1 - x)^(b-1) / B(a, b) on [0, 1].
 *
 * - `a`: the first shape, > 0.
 * - `b`: the second shape, > 0.
 *
 * @throws `RangeError` if a parameter is not positive.
 * @example
 * ```ts
 * rng.beta(2, 5); // => 0.24395464376443093
 * ```
 */
export const beta: Method = distribution({
  name: "beta",
  parameters: [
    ["a", POSITIVE],
    ["b", POSITIVE],
  ],
  caution: (a, b) => (a + b === Infinity ? `a + b overflows, at a ${a} and b ${b}` : undefined),
});
