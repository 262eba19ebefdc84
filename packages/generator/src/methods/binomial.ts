import { COUNT, PROBABILITY, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

export function doubtOfTrials(n: number, p: number): string | undefined {
  return n * Math.min(p, 1 - p) >= 2 ** 53 ? `n is too large, at n ${n} and p ${p}` : undefined;
}

/**
 * Draws from the binomial distribution, of mass C(n, k)·p^k·(1 - p)^(n-k) for k from 0 to n. It warns where
 * the mean reaches 2^53 and only multiples of a power of two come out.
 *
 * - `n`: the number of trials, an integer >= 0.
 * - `p`: the probability of success, in [0, 1].
 *
 * @throws `RangeError` if a parameter is out of range or NaN.
 * @example
 * ```ts
 * rng.binomial(10, 0.5, 4); // => [6, 5, 7, 6]
 * ```
 */
export const binomial: Method = distribution({
  name: "binomial",
  parameters: [
    ["n", COUNT],
    ["p", PROBABILITY],
  ],
  discrete: true,
  caution: doubtOfTrials,
});
