import { nextDouble } from "@nprand/core/internal";
import { power, refuse, variate } from "../variate.js";

export interface ParetovariateMethod {
  /**
   * Draws from the Pareto distribution of shape `alpha`, from 1 upwards. NumPy's `pareto` starts at 0.
   *
   * @throws `RangeError` if `alpha` is 0, or the value overflows.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).paretovariate(3); // => 1.4049758243344401
   * ```
   */
  paretovariate(alpha: number | { alpha: number }): number;
}

const NAME = "paretovariate";

export const paretovariate = variate({ name: NAME, positional: ["alpha"], required: 1 }, (stream, alpha) => {
  if (alpha === 0) refuse(NAME, "alpha", "not be 0", alpha);
  return power(NAME, 1 - nextDouble(stream, NAME), -1 / alpha, "alpha", alpha);
});
