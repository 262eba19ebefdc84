import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";

/** Each chi-square is 0 with a chance of about 10^(-162·df), and two zeros give NaN. */
export function doubtOfRatio(dfnum: number, dfden: number): string | undefined {
  if (dfnum + dfden < 0.06) return `both chi-squares may underflow, at dfnum ${dfnum} and dfden ${dfden}`;
  return dfnum * dfden > 1e306
    ? `dfnum * dfden may overflow, at dfnum ${dfnum} and dfden ${dfden}`
    : undefined;
}

/**
 * Draws from Fisher's F distribution, of density (m/n)^(m/2)·x^(m/2-1)·(1 + mx/n)^(-(m+n)/2) / B(m/2, n/2)
 * for x > 0. It warns where `dfnum + dfden` is below 0.06 and gives NaN now and then.
 *
 * - `dfnum`: the degrees of freedom m of the numerator, > 0.
 * - `dfden`: the degrees of freedom n of the denominator, > 0.
 *
 * @throws `RangeError` if a parameter is not positive.
 * @example
 * ```ts
 * rng.f(5, 20); // => 0.8683446146889192
 * ```
 */
export const f: Method = distribution({
  name: "f",
  parameters: [
    ["dfnum", POSITIVE],
    ["dfden", POSITIVE],
  ],
  caution: doubtOfRatio,
});
