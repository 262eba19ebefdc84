import { NON_NEGATIVE, POSITIVE, type Method } from "@nprand/core/internal";
import { doubtDegrees, doubtNoncentrality } from "../cautions.js";
import { distribution } from "../distribution.js";

/**
 * Draws from the noncentral F distribution: an F whose numerator is a noncentral chi-square.
 *
 * - `dfnum`: the degrees of freedom of the numerator, > 0.
 * - `dfden`: the degrees of freedom of the denominator, > 0.
 * - `nonc`: the noncentrality, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).noncentralF(3, 9, 2); // => 1.1401665103837353
 * ```
 */
export const noncentralF: Method = distribution({
  name: "noncentralF",
  parameters: [
    ["dfnum", POSITIVE],
    ["dfden", POSITIVE],
    ["nonc", NON_NEGATIVE],
  ],
  caution: (dfnum, dfden, nonc) => doubtDegrees(dfnum, dfden) ?? doubtNoncentrality(dfnum, nonc),
});
