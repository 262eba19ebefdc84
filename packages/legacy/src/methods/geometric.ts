import { rule, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

const CHANCE = rule("in (0, 1]", 5e-324, 1);

/**
 * Draws the number of trials up to the first success: P(k) = (1−p)^(k−1)·p for k ≥ 1.
 *
 * - `p`: the probability of success, at most 1. It must exceed 2^-54, or else 1 − p rounds to 1.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).geometric(0.2); // => 4
 * ```
 */
export const geometric: Method = distribution({
  name: "geometric",
  parameters: [["p", CHANCE]],
  discrete: true,
  refuse: (p) => (1 - p === 1 ? `p must be > 2^-54, or else the count overflows, got ${p}` : undefined),
  caution: (p) => (p < 1e-14 ? `p is ${p}, of which 1 - p keeps few digits` : undefined),
});
