import { NON_NEGATIVE, REAL, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the log-normal distribution: e to the power of a normal.
 *
 * - `mean`: the mean of the normal.
 * - `sigma`: its standard deviation, >= 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).lognormal(0, 0.5); // => 2.4157895584392217
 * ```
 */
export const lognormal: Method = distribution({
  name: "lognormal",
  parameters: [
    ["mean", REAL, 0],
    ["sigma", NON_NEGATIVE, 1],
  ],
});
