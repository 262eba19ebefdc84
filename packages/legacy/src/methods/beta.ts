import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the beta distribution, with a density on [0, 1] proportional to x^(a−1)·(1−x)^(b−1).
 *
 * - `a`: the first shape, > 0.
 * - `b`: the second shape, > 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).beta(2, 3); // => 0.6035897484783911
 * ```
 */
export const beta: Method = distribution({
  name: "beta",
  parameters: [
    ["a", POSITIVE],
    ["b", POSITIVE],
  ],
  caution: (a, b) =>
    Math.max(a, b) < 1e-300 || a + b === Infinity ? `a and b are as extreme as ${a} and ${b}` : undefined,
});
