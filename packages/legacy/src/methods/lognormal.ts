import { NON_NEGATIVE, REAL, type Distribution, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

export interface LognormalMethod {
  /**
   * Draws from the log-normal distribution: e to the power of a normal.
   *
   * - `mean`: the mean of the normal. By default 0.
   * - `sigma`: its standard deviation, >= 0. By default 1.
   *
   * @throws `RangeError` if a parameter is outside its range.
   * @example
   * ```ts
   * new RandomState(0).lognormal(0, 0.5); // => 2.4157895584392217
   * ```
   */
  lognormal: Distribution<["mean?", "sigma?"]>;
}

export const lognormal: Method = distribution({
  name: "lognormal",
  parameters: [
    ["mean", REAL, 0],
    ["sigma", NON_NEGATIVE, 1],
  ],
});
