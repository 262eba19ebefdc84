import { NON_NEGATIVE, POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";
import { POISSON_TRUSTED } from "./poisson.js";

export function doubtOfMixture(df: number, nonc: number): string | undefined {
  return df <= 1 && nonc / 2 >= POISSON_TRUSTED
    ? `nonc is too large for so few degrees of freedom, at ${nonc}`
    : undefined;
}

/**
 * Draws from the noncentral chi-square distribution, of density Σᵢ Poisson(i; λ/2)·g(x; k + 2i), where g is
 * the chi-square density. It warns where `df` <= 1 and `nonc` >= 2e14, since it then rests on `poisson`.
 *
 * - `df`: the degrees of freedom k, > 0.
 * - `nonc`: the noncentrality λ, >= 0.
 *
 * @throws `RangeError` if `df` is not positive, or `nonc` is negative.
 * @example
 * ```ts
 * rng.noncentralChisquare(3, 20); // => 16.588083520872388
 * ```
 */
export const noncentralChisquare: Method = distribution({
  name: "noncentralChisquare",
  parameters: [
    ["df", POSITIVE],
    ["nonc", NON_NEGATIVE],
  ],
  caution: doubtOfMixture,
});
