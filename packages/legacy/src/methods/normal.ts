import { NON_NEGATIVE, REAL, type Distribution, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

export interface NormalMethod {
  /**
   * Draws from the normal distribution, with the density e^(−z²/2) / (scale·√(2π)), where z = (x − loc) / scale.
   *
   * - `loc`: the mean. By default 0.
   * - `scale`: the standard deviation, >= 0. By default 1.
   *
   * @throws `RangeError` if a parameter is outside its range.
   * @example
   * ```ts
   * new RandomState(0).normal(10, 2); // => 13.528104691935328
   * ```
   */
  normal: Distribution<["loc?", "scale?"]>;
}

export const normal: Method = distribution({
  name: "normal",
  parameters: [
    ["loc", REAL, 0],
    ["scale", NON_NEGATIVE, 1],
  ],
});
