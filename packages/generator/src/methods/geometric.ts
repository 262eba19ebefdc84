import { rule, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/**
 * Draws the number of trials up to the first success, of mass (1 - p)^(k-1)·p for k >= 1. It warns below
 * `p` 5e-18, where draws may be cut off at 2^63 - 1.
 *
 * - `p`: the probability of success, in (0, 1].
 *
 * @throws `RangeError` if `p` is out of range or NaN.
 * @example
 * ```ts
 * rng.geometric(0.2, 4); // => [11, 11, 11, 2]
 * ```
 */
export const geometric: Method = distribution({
  name: "geometric",
  parameters: [["p", rule("in (0, 1]", 5e-324, 1)]],
  discrete: true,
  caution: (p) => (p < 5e-18 ? `p is so small that draws may be cut off at 2^63 - 1, at ${p}` : undefined),
  // Below this a value may pass 2^53, and so throw for a draw that the serial call never makes.
  pace: (p) => (p < 1e-12 ? undefined : "converging"),
});
