import { rule, type Method } from "@nprand/core/internal";
import { LARGEST_SOUND_MEAN } from "../cautions.js";
import { distribution } from "../distribution.js";

/** Ten standard deviations below 2^63. */
const MEAN = rule(">= 0 and <= 9223372006484771000", 0, 9.223372006484771e18);

/**
 * Draws from the Poisson distribution: P(k) = lam^k·e^(−lam) / k!.
 *
 * - `lam`: the mean, from 0 to about 9.2e18.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).poisson(5); // => 9
 * ```
 */
export const poisson: Method = distribution({
  name: "poisson",
  parameters: [["lam", MEAN, 1]],
  discrete: true,
  caution: (lam) => (lam >= LARGEST_SOUND_MEAN ? `lam is as large as ${lam}` : undefined),
});
