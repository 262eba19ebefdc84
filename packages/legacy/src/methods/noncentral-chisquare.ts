import { NON_NEGATIVE, POSITIVE, type Method } from "@nprand/core/internal";
import { doubtNoncentrality } from "../cautions.js";
import { distribution } from "../distribution.js";

/**
 * Draws from the noncentral chi-square distribution: the sum of the squares of `df` unit normals, whose squared means
 * sum to `nonc`.
 *
 * - `df`: the degrees of freedom, > 0.
 * - `nonc`: the noncentrality, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).noncentralChisquare(3, 2); // => 6.239245521554961
 * ```
 */
export const noncentralChisquare: Method = distribution({
  name: "noncentralChisquare",
  parameters: [
    ["df", POSITIVE],
    ["nonc", NON_NEGATIVE],
  ],
  caution: doubtNoncentrality,
});
