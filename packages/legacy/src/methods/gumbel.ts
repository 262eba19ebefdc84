import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the Gumbel distribution, with the density e^(−z − e^(−z)) / scale, where z = (x − loc) / scale.
 *
 * - `loc`: the mode.
 * - `scale`: the spread, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).gumbel(1, 2); // => 1.4566275172554475
 * ```
 */
export const gumbel: Method = distribution({
  name: "gumbel",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
});
