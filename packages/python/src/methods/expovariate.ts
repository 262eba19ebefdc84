import { nextDouble } from "@nprand/core/internal";
import { log } from "../maths.js";
import { refuse, variate } from "../variate.js";

export interface ExpovariateMethod {
  /**
   * Draws from the exponential distribution of rate `lambd` (1). The mean is `1 / lambd`, which is NumPy's `scale`.
   *
   * @throws `RangeError` if `lambd` is 0.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).expovariate(0.2); // => 5.1003014363740045
   * ```
   */
  expovariate(lambd?: number | { lambd?: number }): number;
}

const NAME = "expovariate";

export const expovariate = variate(
  { name: NAME, positional: ["lambd"], required: 0, defaults: { lambd: 1 } },
  (stream, lambd) => {
    if (lambd === 0) refuse(NAME, "lambd", "not be 0", lambd);
    return -log(1 - nextDouble(stream, NAME)) / lambd;
  },
);
