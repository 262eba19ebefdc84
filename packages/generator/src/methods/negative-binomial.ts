import { rule, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";
import { POISSON_MAX, POISSON_TRUSTED } from "./poisson.js";

/** Ten standard deviations above the mean of the gamma that becomes the Poisson's mean. */
function greatestMean(n: number, p: number): number {
  return ((1 - p) / p) * (n + 10 * Math.sqrt(n));
}

/**
 * Draws the number of failures before success `n`, of mass Γ(k + n)·p^n·(1 - p)^k / (k!·Γ(n)) for k >= 0.
 * It warns where it may need `poisson` at a mean of 1e14.
 *
 * - `n`: the number of successes, > 0; it need not be whole.
 * - `p`: the probability of success, in (0, 1].
 *
 * @throws `RangeError` if a parameter is out of range or NaN, or a draw could pass 2^63.
 * @example
 * ```ts
 * rng.negativeBinomial(5, 0.3, 4); // => [15, 12, 14, 19]
 * ```
 */
export const negativeBinomial: Method = distribution({
  name: "negativeBinomial",
  parameters: [
    ["n", rule("> 0", 5e-324, Infinity)],
    ["p", rule("in (0, 1]", 5e-324, 1)],
  ],
  discrete: true,
  refuse: (n, p) =>
    greatestMean(n, p) > POISSON_MAX
      ? `n is too large or p too small for a count below 2^63, got n ${n} and p ${p}`
      : undefined,
  caution: (n, p) =>
    greatestMean(n, p) >= POISSON_TRUSTED ? `n is too large or p too small, at n ${n} and p ${p}` : undefined,
});
