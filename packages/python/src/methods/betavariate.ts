import { variate } from "../variate.js";
import { checkShape, standardGamma } from "./gammavariate.js";

export interface BetavariateMethod {
  /**
   * Draws from the beta distribution of shapes `alpha` and `beta`, between 0 and 1.
   *
   * @throws `RangeError` unless both are positive and below 2^1023.
   * @example
   * ```ts
   * import { Random } from "nprand/python";
   *
   * new Random(42).betavariate(2, 5); // => 0.13961892090489622
   * ```
   */
  betavariate(alpha: number, beta: number | { beta: number }): number;
  betavariate(keywords: { alpha: number; beta: number }): number;
}

const NAME = "betavariate";

export const betavariate = variate(
  { name: NAME, positional: ["alpha", "beta"], required: 2 },
  (stream, alpha, beta) => {
    checkShape(NAME, "alpha", alpha);
    checkShape(NAME, "beta", beta);
    const x = standardGamma(NAME, stream, alpha);
    return x === 0 ? 0 : x / (x + standardGamma(NAME, stream, beta));
  },
);
