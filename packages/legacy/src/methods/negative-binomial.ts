import { POSITIVE, rule, type Method } from "@nprand/core/internal";
import { LARGEST_SOUND_MEAN } from "../cautions.js";
import { distribution } from "../distribution.js";

const CHANCE = rule("in (0, 1]", 5e-324, 1);

/**
 * Draws the number of failures before the `n`-th success: P(k) = Γ(k+n) / (k!·Γ(n))·p^n·(1−p)^k.
 *
 * - `n`: the number of successes, > 0. It need not be whole.
 * - `p`: the probability of success, in (0, 1].
 *
 * @throws `RangeError` if a parameter is outside its range, or a count passes 2^63.
 * @example
 * ```ts
 * new RandomState(0).negativeBinomial(3, 0.2); // => 27
 * ```
 */
export const negativeBinomial: Method = distribution({
  name: "negativeBinomial",
  parameters: [
    ["n", POSITIVE],
    ["p", CHANCE],
  ],
  discrete: true,
  caution: (n, p) =>
    (Math.max(n, 1) * (1 - p)) / p >= LARGEST_SOUND_MEAN
      ? `n of ${n} and p of ${p} give very large counts`
      : undefined,
});
