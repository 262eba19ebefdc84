import { COUNT, PROBABILITY, type Method } from "@nprand/core/internal";
import { doubtBinomial } from "../cautions.js";
import { distribution } from "../distribution.js";

/**
 * Draws the number of successes in `n` trials: P(k) = C(n, k)·p^k·(1−p)^(n−k).
 *
 * - `n`: the number of trials, an integer >= 0.
 * - `p`: the probability of success, in [0, 1].
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).binomial(10, 0.3); // => 3
 * ```
 */
export const binomial: Method = distribution({
  name: "binomial",
  parameters: [
    ["n", COUNT],
    ["p", PROBABILITY],
  ],
  discrete: true,
  caution: doubtBinomial,
});
