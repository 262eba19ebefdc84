import { NON_NEGATIVE, POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../kernels.js";
import { doubtOfRatio } from "./f.js";
import { doubtOfMixture } from "./noncentral-chisquare.js";

/**
 * Draws from the noncentral F distribution: (X/m) / (Y/n) for a noncentral chi-square X and a chi-square Y.
 * Its density is Σᵢ Poisson(i; λ/2)·g(x·m/(m + 2i))·m/(m + 2i), where g is the F density of m + 2i and n.
 * It warns where `f` or `noncentralChisquare` does.
 *
 * - `dfnum`: the degrees of freedom m of the numerator, > 0.
 * - `dfden`: the degrees of freedom n of the denominator, > 0.
 * - `nonc`: the noncentrality λ, >= 0.
 *
 * @throws `RangeError` if a degree of freedom is not positive, or `nonc` is negative.
 * @example
 * ```ts
 * rng.noncentralF(3, 20, 3); // => 1.4455055278919733
 * ```
 */
export const noncentralF: Method = distribution({
  name: "noncentralF",
  parameters: [
    ["dfnum", POSITIVE],
    ["dfden", POSITIVE],
    ["nonc", NON_NEGATIVE],
  ],
  caution: (dfnum, dfden, nonc) => doubtOfRatio(dfnum, dfden) ?? doubtOfMixture(dfnum, nonc),
});
