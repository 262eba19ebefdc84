import { nextDouble } from "@nprand/core/internal";
import { log } from "../maths.js";
import { power, refuse, variate } from "../variate.js";

export interface WeibullvariateMethod {
  /**
   * Draws from the Weibull distribution of scale `alpha` and shape `beta`.
   *
   * @throws `RangeError` if `beta` is 0, or the value overflows.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).weibullvariate(2, 1.5); // => 2.0266584121996885
   * ```
   */
  weibullvariate(alpha: number, beta: number | { beta: number }): number;
  weibullvariate(keywords: { alpha: number; beta: number }): number;
}

const NAME = "weibullvariate";

export const weibullvariate = variate(
  { name: NAME, positional: ["alpha", "beta"], required: 2 },
  (stream, alpha, beta) => {
    if (beta === 0) refuse(NAME, "beta", "not be 0", beta);
    return alpha * power(NAME, -log(1 - nextDouble(stream, NAME)), 1 / beta, "beta", beta);
  },
);
