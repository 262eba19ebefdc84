import { nextDouble } from "@nprand/core/internal";
import { acos, cos, exp } from "../maths.js";
import { refuse, TAU, variate } from "../variate.js";

export interface VonmisesvariateMethod {
  /**
   * Draws an angle from 0 to 2π, of mean direction `mu` and concentration `kappa`, by Best and Fisher's method. Under 1%
   * of values differ from Python's in their last bits.
   *
   * @throws `RangeError` if `kappa` is NaN.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).vonmisesvariate(1, 4); // => 0.25213985140756456
   * ```
   */
  vonmisesvariate(mu: number, kappa: number | { kappa: number }): number;
  vonmisesvariate(keywords: { mu: number; kappa: number }): number;
}

const NAME = "vonmisesvariate";

export const vonmisesvariate = variate(
  { name: NAME, positional: ["mu", "kappa"], required: 2 },
  (stream, mu, kappa) => {
    // Python would never return.
    if (Number.isNaN(kappa)) refuse(NAME, "kappa", "be a number", kappa);
    if (kappa <= 1e-6) return TAU * nextDouble(stream, NAME);
    const s = 0.5 / kappa;
    const r = s + Math.sqrt(1 + s * s);
    let z, d, u;
    do {
      z = cos(Math.PI * nextDouble(stream, NAME));
      d = z / (r + z);
      u = nextDouble(stream, NAME);
    } while (!(u < 1 - d * d || u <= (1 - d) * exp(d)));
    const q = 1 / r;
    const turn = acos((q + z) / (1 + q * z));
    // Python's remainder has the sign of the divisor.
    const angle = (nextDouble(stream, NAME) > 0.5 ? mu + turn : mu - turn) % TAU;
    return angle < 0 ? angle + TAU : Math.abs(angle);
  },
);
