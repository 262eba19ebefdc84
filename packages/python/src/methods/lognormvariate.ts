import { exp } from "../maths.js";
import { variate } from "../variate.js";
import { standardNormal } from "./normalvariate.js";

export interface LognormvariateMethod {
  /**
   * Draws a number whose logarithm is normal, with mean `mu` and standard deviation `sigma`.
   *
   * @throws `RangeError` if the value overflows.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).lognormvariate(0, 0.5); // => 1.1305035702580866
   * ```
   */
  lognormvariate(mu: number, sigma: number | { sigma: number }): number;
  lognormvariate(keywords: { mu: number; sigma: number }): number;
}

const NAME = "lognormvariate";

export const lognormvariate = variate(
  { name: NAME, positional: ["mu", "sigma"], required: 2 },
  (stream, mu, sigma) => {
    const exponent = mu + standardNormal(NAME, stream) * sigma;
    const value = exp(exponent);
    if (value !== Infinity || exponent === Infinity) return value;
    throw new RangeError(`${NAME}: the value overflows with mu ${mu} and sigma ${sigma}`);
  },
);
