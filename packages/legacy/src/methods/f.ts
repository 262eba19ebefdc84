import { POSITIVE, type Method } from "@nprand/core/internal";
import { doubtDegrees } from "../cautions.js";
import { distribution } from "../distribution.js";

/**
 * Draws from the F distribution: the ratio of two chi-squares, each divided by its degrees of freedom.
 *
 * - `dfnum`: the degrees of freedom of the numerator, > 0.
 * - `dfden`: the degrees of freedom of the denominator, > 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).f(3, 9); // => 2.559092530425894
 * ```
 */
export const f: Method = distribution({
  name: "f",
  parameters: [
    ["dfnum", POSITIVE],
    ["dfden", POSITIVE],
  ],
  caution: doubtDegrees,
});
