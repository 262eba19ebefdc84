import { rule, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

const EXPONENT = rule("> 1", 1.0000000000000002, Infinity);

/**
 * Draws from the Zipf distribution: P(k) = k^(−a) / ζ(a) for k from 1, cut off at 2^63. From a = 1025, where NumPy
 * never returns, the result is 1.
 *
 * - `a`: the exponent, at least 1.00000001. Nearer to 1, a draw takes many millions of attempts.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).zipf(1.5); // => 6
 * ```
 */
export const zipf: Method = distribution({
  name: "zipf",
  parameters: [["a", EXPONENT]],
  discrete: true,
  refuse: (a) =>
    a < 1.00000001 ? `a must be >= 1.00000001, or else a draw would hardly ever end, got ${a}` : undefined,
});
