import { POSITIVE, type Method } from "@nprand/core/internal";
import { distribution } from "../distribution.js";

/**
 * Draws from the Pareto II (Lomax) distribution, with the density a / (1 + x)^(a+1) on x ≥ 0.
 *
 * - `a`: the shape, > 0.
 *
 * @throws `RangeError` if a parameter is outside its range.
 * @example
 * ```ts
 * new RandomState(0).pareto(3); // => 0.30381098483863833
 * ```
 */
export const pareto: Method = distribution({
  name: "pareto",
  parameters: [["a", POSITIVE]],
});
